/**
 * A view is an entry of the `views` registry, made of up to five parts:
 *
 *     ArchParser   reads the XML once, into an `archInfo`
 *     Model        loads and holds the records
 *     Controller   makes the model, and owns the control panel and its buttons
 *     Renderer     draws the records
 *     Compiler     turns an arch with free layout, a form's or a card's, into the renderer's template
 *
 * `View` is the way in. It loads the arch, picks the entry by type or `js_class`, and shows the controller inside
 * `WithSearch`. Each view has a folder, which starts at its `*_view.ts`. Field widgets are in `fields/`.
 */
import { Component, onWillStart, onWillUpdateProps, reactive, useSubEnv, xml } from "@odoo/owl";
import { LAZY_VIEWS_BUNDLE } from "@tyto/formats/page";
import { loadBundle } from "@web/core/assets";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { omit, pick } from "@web/core/utils/objects";
import { optional, required, type AnyComponent, type PropsOf, type Values } from "@web/core/utils/props";
import { parseXML } from "@web/core/utils/xml";
import { currentName } from "@web/core/versions/profile";
import type { Env } from "@web/env";
import type { Fields } from "@web/model/types";
import type { ScreenMemory } from "@web/search/screen_memory";
import { SEARCH_KEYS, WithSearch } from "@web/search/with_search/with_search";
import type { LoadedViews } from "./view_service";
import type { Display, GenericViewProps, RelatedModels, ViewConfig, ViewDescriptor } from "./view_types";

const viewRegistry = registry.category<ViewDescriptor>("views");

/** The config of a view that no action holds. */
export function getDefaultConfig(): ViewConfig {
  const breadcrumbs = reactive([{ name: "" }]);
  return {
    actionId: false,
    actionFlags: {},
    breadcrumbs,
    getDisplayName: () => breadcrumbs[0].name,
    setDisplayName: (name) => {
      breadcrumbs[0].name = name;
    },
    historyBack() {},
    views: [],
    viewSwitcherEntries: [],
  };
}

/** What `View` uses itself. Any other prop goes on to the controller. */
const ownProps = {
  type: required(String),
  jsClass: optional(String),
  viewId: optional<number | false>(),
  views: optional<[number | false, string][]>(Array),
  searchViewId: optional<number | false>(),
  searchViewArch: optional(String),
  searchViewFields: optional<Fields>(Object),
  irFilters: optional<Values[]>(Array),
  dynamicFilters: optional<Values[]>(Array),
  activateFavorite: optional(Boolean),
  hideCustomGroupBy: optional(Boolean),
  loadIrFilters: optional(Boolean),
  loadActionMenus: optional(Boolean),
  actionMenus: optional(Object),
  noContentHelp: optional(),
  screenMemory: optional<ScreenMemory>(Object),
};

const props = {
  ...ownProps,
  resModel: required(String),
  arch: optional(String),
  fields: optional<Fields>(Object),
  relatedModels: optional<RelatedModels>(Object),
  context: optional<Values>(Object),
  domain: optional<unknown[]>(Array),
  groupBy: optional<string[]>(Array),
  orderBy: optional<unknown[]>(Array),
  display: optional<Display>(Object),
  className: optional(String),
  globalState: optional(Object),
  searchMenuTypes: optional<string[]>(Array),
  "*": optional(),
};

type Props = PropsOf<typeof props>;

/** Loads a view's arch, picks its entry in the `views` registry, and shows that entry's controller. */
export class View extends Component<Props, Env> {
  static template = xml`
    <WithSearch t-props="withSearchProps" t-slot-scope="search">
      <t t-component="Controller" t-props="componentProps" context="search.context" domain="search.domain"
         groupBy="search.groupBy" orderBy="search.orderBy" display="search.display"/>
    </WithSearch>`;
  static components = { WithSearch };
  static props = props;
  declare Controller: AnyComponent;
  declare componentProps: object;
  declare withSearchProps: Values;
  private viewService = useService("view");

  setup() {
    // A view inside another has no `screenMemory` prop, and must not write to the outer view's history through the env.
    useSubEnv({
      config: { ...getDefaultConfig(), ...this.env.config },
      screenMemory: this.props.screenMemory,
    });
    onWillStart(() => this.loadView(this.props));
    onWillUpdateProps(async (next: Props) => {
      const isSameView = (["arch", "type", "resModel", "viewId"] as const).every(
        (key) => next[key] === this.props[key],
      );
      if (isSameView) Object.assign(this.withSearchProps, pick(next, ...SEARCH_KEYS));
      else await this.loadView(next);
    });
  }

  /** The arch and the fields: from the props where they are given, and otherwise from the server. */
  private async describe(props: Props, type: string): Promise<LoadedViews> {
    const {
      resModel,
      arch,
      fields,
      context,
      viewId,
      searchViewId,
      searchViewArch,
      loadActionMenus,
      loadIrFilters,
    } = props;
    const needsSearch = searchViewId !== undefined && !searchViewArch;
    const given = arch &&
      fields && { fields, relatedModels: props.relatedModels ?? { [resModel]: { fields } } };
    if (given && !needsSearch) return { ...given, views: { [type]: { arch, id: viewId ?? false } } };
    const ids = new Map((props.views ?? []).map(([id, other]) => [other, id]));
    ids.set(type, viewId ?? ids.get(type) ?? false);
    if (needsSearch) ids.set("search", searchViewId);
    const views = [...ids].map<[number | false, string]>(([other, id]) => [id, other]);
    const options = { actionId: this.env.config.actionId, loadActionMenus, loadIrFilters };
    return { ...(await this.viewService.loadViews({ resModel, views, context }, options)), ...given };
  }

  private async descriptorOf(type: string, jsClass: string | undefined): Promise<ViewDescriptor> {
    // The lazy bundle holds what extends the graph and the pivot, and may hold a view that is not known yet.
    if (!viewRegistry.contains(jsClass || type) || type === "graph" || type === "pivot")
      await loadBundle(LAZY_VIEWS_BUNDLE);
    const isKnown = jsClass && viewRegistry.contains(jsClass);
    if (jsClass && !isKnown)
      console.warn(`No "${jsClass}" is in the views registry, so the plain ${type} view is used.`);
    const descriptor = viewRegistry.get(isKnown ? jsClass : type);
    return { ...descriptor, ...(await descriptor.load?.()) };
  }

  async loadView(props: Props) {
    const { resModel } = props;
    const type = currentName("viewType", props.type);
    const { fields, relatedModels, views } = await this.describe(props, type);
    const { id, actionMenus } = views[type];
    const arch = parseXML(props.arch ?? views[type].arch);
    const jsClass = arch.getAttribute("js_class") ?? props.jsClass;
    const view = await this.descriptorOf(type, jsClass);
    const { config } = this.env;
    Object.assign(config, { viewArch: arch, viewId: id, viewType: type, viewSubType: jsClass });
    Object.assign(config, { ControlPanel: view.ControlPanel, SearchPanel: view.SearchPanel });

    const classes = [props.className, "o_view_controller", `o_${type}_view`, jsClass && `o_${jsClass}_view`];
    const searchMenuTypes = props.searchMenuTypes ??
      view.searchMenuTypes ?? ["filter", "groupBy", "favorite"];
    const generic: GenericViewProps = {
      ...omit(props, ...Object.keys(ownProps), ...SEARCH_KEYS, "display"),
      arch,
      fields,
      relatedModels,
      resModel,
      searchMenuTypes,
      className: [...classes, arch.getAttribute("class")].filter(Boolean).join(" "),
      useSampleModel: false,
      info: { actionMenus: props.actionMenus ?? actionMenus, noContentHelp: props.noContentHelp },
    };
    try {
      this.componentProps = view.props?.(generic, view, config) ?? generic;
    } catch (error) {
      if (error instanceof Error)
        error.message = `In the ${type} view${id ? ` ${id}` : ""} of ${resModel}: ${error.message}`;
      throw error;
    }
    this.Controller = view.Controller;
    this.withSearchProps = {
      ...pick(
        props,
        ...SEARCH_KEYS,
        "globalState",
        "dynamicFilters",
        "activateFavorite",
        "hideCustomGroupBy",
        "screenMemory",
      ),
      resModel,
      searchMenuTypes,
      SearchModel: view.SearchModel,
      display: { controlPanel: {}, ...view.display, ...props.display },
      searchViewId: views.search?.id ?? props.searchViewId,
      searchViewArch: props.searchViewArch ?? views.search?.arch,
      searchViewFields: props.searchViewFields ?? fields,
      irFilters: props.irFilters ?? views.search?.irFilters,
    };
  }
}

import { Component, onWillStart, onWillUpdateProps, useSubEnv, xml } from "@odoo/owl";
import { useBus, useService, useWebEnv } from "@web/core/utils/hooks";
import type { Slots } from "@web/core/utils/props";
import { useSetupAction } from "../action_hook";
import { useKeptInHistory, type ScreenMemory } from "../screen_memory";
import { SearchModel, type SearchConfig } from "../search_model";

export const SEARCH_KEYS = ["context", "domain", "groupBy", "orderBy"] as const;

interface Props extends SearchConfig {
  slots: Slots;
  SearchModel?: typeof SearchModel;
  globalState?: { searchModel?: SearchConfig["state"] };
  searchViewId?: number | false;
  loadIrFilters?: boolean;
  screenMemory?: ScreenMemory;
}

/** Gives its slot the context, domain, grouping and order that the search currently stands for. */
export class WithSearch extends Component<Props> {
  static template = xml`
    <t t-slot="default" context="searchModel.context" domain="searchModel.domain"
       groupBy="searchModel.groupBy" orderBy="searchModel.orderBy" display="searchModel.display"/>`;
  static props = { slots: Object, resModel: String, "*": true };

  declare searchModel: SearchModel;

  setup(): void {
    const env = useWebEnv();
    const Model = this.props.SearchModel ?? SearchModel;
    this.searchModel = new Model(env, { ...env.services, orm: useService("orm") });
    useSubEnv({ searchModel: this.searchModel, ...this.searchModel.recorders });
    useBus(this.searchModel, "update", () => {
      // History takes the search at once, since the records that it finds may be long in coming.
      this.props.screenMemory?.write("search", this.searchModel.savedSearch);
      this.render();
    });
    useSetupAction({ getGlobalState: () => ({ searchModel: this.searchModel.exportState() }) });
    useKeptInHistory(this.props.screenMemory, "search", () => this.searchModel.savedSearch);
    onWillStart(async () => {
      const { globalState, searchViewId, searchViewArch, resModel, context = {}, loadIrFilters } = this.props;
      const config: SearchConfig = {
        ...this.props,
        state: globalState?.searchModel,
        savedSearch: this.props.screenMemory?.read("search"),
      };
      if (searchViewId !== undefined && !searchViewArch) {
        const request = {
          resModel,
          context,
          views: [[searchViewId, "search"]] as [number | false, string][],
        };
        const { views, fields } = await env.services.view.loadViews(request, {
          actionId: env.config?.actionId,
          loadIrFilters,
        });
        Object.assign(config, {
          searchViewArch: views.search.arch,
          searchViewFields: fields,
          irFilters: views.search.irFilters,
        });
      }
      await this.searchModel.load(config);
    });
    onWillUpdateProps((next: Props) => this.searchModel.reload(next));
  }
}

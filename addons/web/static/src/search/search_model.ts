/**
 * Search: the bar, its menus and the side panel, and the model behind them. `WithSearch` makes one `SearchModel` for
 * a view, and gives the view the domain, context, grouping and order that the search stands for.
 *
 * `search_arch_parser.ts` reads the search view into items: filters, group-bys and fields. `SearchCatalog` numbers and
 * lists them. The query says which are turned on; `query_edits.ts` changes it, and `search_results.ts` turns it into
 * a domain and facets. `favorites.ts` keeps a search on the server, and `saved_search.ts` keeps it in the URL.
 */
import { EventBus } from "@odoo/owl";
import { andDomains, orDomains, type Domain } from "@tyto/formats/domain";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { omit } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Fields } from "@web/model/types";
import type { Services } from "@web/services";
import { CallbackRecorder } from "./action_hook";
import { favoriteDomain, favoriteFrom, formatOrder, lastingDomain } from "./favorites";
import {
  elementsOf,
  withElements,
  withIntervalToggled,
  withItemToggled,
  withPeriodToggled,
  withValue,
} from "./query_edits";
import { assignKeys, restoreSearch, saveSearch } from "./saved_search";
import { parseSearchArch, type ParsedItem } from "./search_arch_parser";
import { SearchCatalog } from "./search_catalog";
import { defaultQuery, splitDefaults } from "./search_defaults";
import { PanelSections, type Section, type ValueId } from "./search_panel/panel_sections";
import { contextOf, domainOf, facetOf, groupBysOf, toDomainList } from "./search_results";
import type * as Search from "./search_types";
import { DEFAULT_INTERVAL } from "./utils/dates";
import { groupByItem } from "./utils/group_by";

export interface SearchConfig {
  resModel: string;
  context?: Values;
  domain?: unknown;
  groupBy?: string[];
  orderBy?: Search.OrderTerm[];
  searchViewArch?: string;
  searchViewFields?: Fields;
  irFilters?: Search.IrFilter[];
  activateFavorite?: boolean;
  hideCustomGroupBy?: boolean;
  dynamicFilters?: { description: string; domain: unknown; is_default?: boolean }[];
  searchMenuTypes?: string[];
  display?: Values;
  state?: ReturnType<SearchModel["exportState"]>;
  /** The search that history holds. It is used only when there is no `state`. */
  savedSearch?: unknown;
}

/** The domain, context, grouping and order that a query stands for. It triggers `update` when they change. */
export class SearchModel extends EventBus {
  searchItems: Record<number, Search.SearchItem> = {};
  query: Search.QueryElement[] = [];
  searchViewFields: Fields = {};
  /** Numbers both the items and their groups. */
  nextId = 1;
  resModel = "";
  searchMenuTypes = new Set<string>();
  display: Values = {};
  hideCustomGroupBy?: boolean;
  globalContext: Values = {};
  globalDomain: unknown = [];
  globalGroupBy: string[] = [];
  globalOrderBy: Search.OrderTerm[] = [];
  panel = new PanelSections(this);
  /** Settles when the search panel has its values. */
  sectionsPromise: Promise<unknown> = Promise.resolve();
  /** Through `useSetupAction`, a view adds what a favourite should remember of it: its measures, its order. */
  readonly recorders = { __getContext__: new CallbackRecorder(), __getOrderBy__: new CallbackRecorder() };
  readonly orm: Services["orm"];
  /** The search that the action opens with, as JSON. It is unknown once the default favourite has changed. */
  private startingSearch?: string;
  private params?: Search.SearchParams;
  private readonly catalog = new SearchCatalog(this);

  constructor(
    readonly env: Env,
    services: Pick<Services, "orm">,
  ) {
    super();
    this.orm = services.orm;
    this.setup(services);
  }

  setup(_services: Partial<Services>): void {}

  async load(config: SearchConfig): Promise<void> {
    const defaults = splitDefaults(config.context ?? {});
    this.configure(config);
    this.resModel = config.resModel;
    this.hideCustomGroupBy = config.hideCustomGroupBy;
    this.searchViewFields = config.searchViewFields ?? {};
    this.searchMenuTypes = new Set(config.searchMenuTypes ?? ["filter", "groupBy", "favorite"]);
    const arch = parseSearchArch(
      config.searchViewArch ?? "<search/>",
      this.searchViewFields,
      this.domainEvalContext,
    );
    this.panel.read(arch.panel, config.state?.panel ?? defaults.panel);
    if (config.state) {
      this.searchItems = { ...config.state.searchItems };
      this.query = [...config.state.query];
      this.nextId = config.state.nextId;
      this.startingSearch = config.state.startingSearch;
    } else {
      await this.start(config, arch.groups, defaults);
      if (config.savedSearch && !restoreSearch(this, config.savedSearch)) {
        const message = _t("Part of this search no longer exists, and was left out.");
        this.env.services.notification.add(message, { type: "warning" });
      }
    }
    const showsPanel = config.display?.searchPanel !== false && this.panel.isFor(this.env.config?.viewType);
    this.display = { controlPanel: {}, ...config.display, searchPanel: showsPanel };
    await this.refresh();
  }

  /** Adds the items of the view, and turns on those that the action or a default favourite asks for. */
  private async start(
    config: SearchConfig,
    groups: ParsedItem[][],
    defaults: ReturnType<typeof splitDefaults>,
  ): Promise<void> {
    const items = groups.flatMap((group) => this.addGroup(group));
    const favorites = (config.irFilters ?? []).flatMap((saved) =>
      this.addGroup([favoriteFrom(saved, this.domainEvalContext)]),
    );
    const favorite =
      config.activateFavorite !== false &&
      !defaults.context.search_disable_custom_filters &&
      favorites.find(({ isDefault }) => isDefault);
    this.query = favorite
      ? [{ searchItemId: favorite.id }]
      : await defaultQuery(items, defaults.search, this.searchViewFields, this.orm);
    const dynamic = config.dynamicFilters ?? [];
    const added = this.addGroup(
      dynamic.map(({ description, domain }) => ({ type: "filter", description, domain })),
    );
    this.query.push(
      ...added.filter((_, i) => dynamic[i].is_default !== false).map(({ id }) => ({ searchItemId: id })),
    );
    assignKeys([...items, ...added]);
    this.startingSearch = JSON.stringify(saveSearch(this));
  }

  /** What history must hold to bring this search back: nothing, while it is as the action starts. */
  get savedSearch(): Values | undefined {
    const saved = saveSearch(this);
    return JSON.stringify(saved) === this.startingSearch ? undefined : saved;
  }

  /** Takes a new context, domain, grouping or order from the parent. */
  async reload(config: Omit<SearchConfig, "resModel">): Promise<void> {
    this.configure(config);
    await this.refresh();
  }

  private configure({
    context = {},
    domain = [],
    groupBy = [],
    orderBy = [],
  }: Omit<SearchConfig, "resModel">): void {
    this.globalContext = splitDefaults(context).context;
    this.globalDomain = domain;
    this.globalGroupBy = groupBy;
    this.globalOrderBy = orderBy;
  }

  exportState() {
    return {
      searchItems: this.searchItems,
      query: this.query,
      nextId: this.nextId,
      startingSearch: this.startingSearch,
      panel: this.panel.selection,
    };
  }

  get domainEvalContext(): Values {
    const context = { ...user.context, ...this.globalContext };
    return { ...context, context };
  }

  get context(): Values {
    return this.current.context;
  }

  get domain(): Domain {
    return this.current.domain;
  }

  get groupBy(): string[] {
    return this.current.groupBy;
  }

  get orderBy(): Search.OrderTerm[] {
    return this.current.orderBy;
  }

  get facets(): Search.Facet[] {
    return this.activeGroups.map(facetOf);
  }

  get categories(): Section[] {
    return this.getSections(({ type }) => type === "category");
  }

  /** This is kept until the next change, so that a view can tell by identity that nothing has changed. */
  private get current(): Search.SearchParams {
    this.params ??= {
      context: { ...user.context, ...this.globalContext, ...this._getContext() },
      domain: this._getDomain(),
      groupBy: this._getGroupBy(),
      orderBy: this.activeItems.find(({ item }) => item.orderBy?.length)?.item.orderBy ?? this.globalOrderBy,
    };
    return this.params;
  }

  private get activeItems(): Search.ActiveItem[] {
    return this.activeGroups.flatMap((group) => group.activeItems);
  }

  /** The active items by their group, each in the order that it was turned on. Addons regroup them here. */
  _getGroups(): Search.GroupOutline[] {
    const items = [...new Set(this.query.map(({ searchItemId }) => this.searchItems[searchItemId]))];
    return [...new Set(items.map(({ groupId }) => groupId))].map((id) => ({
      id,
      activeItems: items.filter(({ groupId }) => groupId === id).map((item) => ({ searchItemId: item.id })),
    }));
  }

  private get activeGroups(): Search.QueryGroup[] {
    return this._getGroups().map(({ id, activeItems }) => ({
      id,
      activeItems: activeItems.map(({ searchItemId, autocompletValues: only }) => ({
        item: this.searchItems[searchItemId],
        elements: elementsOf(this.query, searchItemId).filter(
          (element) => only?.includes(element.autocompleteValue!) ?? true,
        ),
      })),
    }));
  }

  _getContext(): Values {
    return Object.assign({}, ...this.activeItems.map((active) => contextOf(active, this.domainEvalContext)));
  }

  _getDomain({ withGlobal = true, withSearchPanel = true } = {}): Domain {
    const scope = this.domainEvalContext;
    const chosen = this.activeGroups.map(({ activeItems }) =>
      orDomains(...activeItems.map((active) => domainOf(active, scope))),
    );
    const panel =
      withSearchPanel && this.display.searchPanel
        ? [this._getCategoryDomain(), this.panel.domainOf("filter")]
        : [];
    return andDomains(withGlobal ? toDomainList(this.globalDomain, scope) : [], ...chosen, ...panel);
  }

  _getCategoryDomain(excludedId?: number): Domain {
    return this.panel.domainOf("category", excludedId);
  }

  _getGroupBy(): string[] {
    if (!this.searchMenuTypes.has("groupBy")) return [];
    const chosen = this.activeItems.flatMap(groupBysOf);
    return chosen.length ? chosen : this.globalGroupBy;
  }

  /** Copies of the visible items, with `isActive` and their options. */
  getSearchItems(predicate: (item: Search.SearchItem) => unknown = () => true) {
    return this.catalog.list(predicate);
  }

  /** Adds items as one group, without turning them on. */
  addGroup(items: ParsedItem[]): Search.SearchItem[] {
    return this.catalog.addGroup(items);
  }

  toggleSearchItem(searchItemId: number): void {
    const item = this.searchItems[searchItemId];
    if (item.type === "dateFilter") this.toggleDateFilter(searchItemId);
    else if (item.type === "dateGroupBy") this.toggleDateGroupBy(searchItemId);
    else this.setQuery(withItemToggled(this.query, item));
  }

  toggleDateFilter(searchItemId: number, generatorId?: string): void {
    this.setQuery(withPeriodToggled(this.query, this.searchItems[searchItemId], generatorId));
  }

  toggleDateGroupBy(
    searchItemId: number,
    intervalId = this.searchItems[searchItemId].defaultIntervalId,
  ): void {
    this.setQuery(withIntervalToggled(this.query, searchItemId, intervalId));
  }

  addAutoCompletionValues(searchItemId: number, autocompleteValue: Search.AutocompleteValue): void {
    this.setQuery(withValue(this.query, searchItemId, autocompleteValue));
  }

  /** Adds filters as one group, and turns them on. */
  createNewFilters(filters: Omit<ParsedItem, "type">[]): void {
    const added = this.addGroup(filters.map((filter) => ({ ...filter, type: "filter" })));
    this.setQuery([...this.query, ...added.map(({ id }) => ({ searchItemId: id }))]);
  }

  createNewGroupBy(fieldName: string, { interval = DEFAULT_INTERVAL, invisible = false } = {}): void {
    const item = groupByItem(fieldName, this.searchViewFields);
    const [{ id }] = this.addGroup([{ ...item, invisible, defaultIntervalId: interval }]);
    this.toggleSearchItem(id);
  }

  deactivateGroup(groupId: number): void {
    this.setQuery(
      this.query.filter(({ searchItemId }) => this.searchItems[searchItemId].groupId !== groupId),
    );
  }

  clearQuery(): void {
    this.setQuery([]);
  }

  private setQuery(query: Search.QueryElement[]): void {
    this.query = query;
    this._notify();
  }

  /** Adds a filter for each condition that the domain joins with "and", in place of a group if one is given. */
  async splitAndAddDomain(domain: unknown, groupId?: number): Promise<void> {
    const { describeParts } = await import("@web/core/domain_selector/describe");
    const parts = await describeParts(
      this.env.services,
      this.resModel,
      lastingDomain(domain, this.domainEvalContext),
    );
    if (groupId !== undefined) this.deactivateGroup(groupId);
    for (const part of parts) this.createNewFilters([{ ...part, invisible: true }]);
  }

  getSections(predicate: (section: Section) => unknown = () => true): Section[] {
    return this.panel.sections.filter(predicate);
  }

  /** A `valueId` of `false` chooses "All". */
  toggleCategoryValue(sectionId: number, valueId: ValueId | false): void {
    this.panel.sections[sectionId].chosen = valueId === false ? [] : [valueId];
    this._notify();
  }

  toggleFilterValues(sectionId: number, valueIds: ValueId[], forceTo?: boolean): void {
    const section = this.panel.sections[sectionId];
    const added = valueIds.filter((id) => forceTo ?? !section.chosen.includes(id));
    section.chosen = [...section.chosen.filter((id) => !valueIds.includes(id)), ...added];
    this._notify();
  }

  search(): void {
    this._notify();
  }

  async createNewFavorite({ description = "", isDefault = false, isShared = false }): Promise<void> {
    const { __getContext__: viewContext, __getOrderBy__: viewOrder } = this.recorders;
    const context: Values = { ...this._getContext(), ...viewContext.collect(), group_by: this.groupBy };
    const saved = {
      name: description,
      domain: favoriteDomain(
        this.activeGroups,
        this.domainEvalContext,
        this._getDomain({ withGlobal: false, withSearchPanel: false }),
      ),
      sort: formatOrder((viewOrder.callbacks[0]?.() as Search.OrderTerm[] | undefined) ?? this.orderBy),
      is_default: isDefault,
      user_id: isShared ? false : user.userId,
    };
    const record = {
      ...saved,
      context,
      model_id: this.resModel,
      action_id: this.env.config?.actionId ?? false,
    };
    const id = await this.orm.call<number>("ir.filters", "create_or_replace", [record]);
    this.env.bus.trigger("CLEAR-CACHES");
    if (isDefault) this.startingSearch = undefined;
    const groupBys = context.group_by as string[];
    const [item] = this.addGroup([
      { ...favoriteFrom({ ...saved, id, context: "{}" }, {}), context: omit(context, "group_by"), groupBys },
    ]);
    this.toggleSearchItem(item.id);
  }

  async deleteFavorite(searchItemId: number): Promise<void> {
    await this.orm.unlink("ir.filters", [this.searchItems[searchItemId].serverSideId!]);
    this.env.bus.trigger("CLEAR-CACHES");
    if (this.searchItems[searchItemId].isDefault) this.startingSearch = undefined;
    this.setQuery(withElements(this.query, searchItemId, []));
    delete this.searchItems[searchItemId];
  }

  /** Odoo compares periods here. Tyto has no comparisons, but addons that change the query call it. */
  _checkComparisonStatus(): void {}

  _notify(): void {
    const refreshing = this.refresh();
    void refreshing.then(() => {
      // A later change is still loading the panel, and will tell the view itself.
      if (refreshing === this.sectionsPromise) this.trigger("update");
    });
  }

  private refresh(): Promise<unknown> {
    this.params = undefined;
    const loading = this.display.searchPanel
      ? this.panel.load().then(() => (this.params = undefined))
      : Promise.resolve();
    this.sectionsPromise = loading;
    return loading;
  }
}

// `@web/search/search_query` is forwarded here.
export { SearchModel as SearchQuery };

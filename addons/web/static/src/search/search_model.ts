import { EventBus } from "@odoo/owl";
import { andDomains, formatDomain, orDomains, type Domain } from "@tyto/formats/domain";
import { user } from "@web/core/user";
import { omit } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Fields } from "@web/model/types";
import type { Services } from "@web/services";
import { DateTime } from "luxon";
import { CallbackRecorder } from "./action_hook";
import { favoriteFrom, formatOrder } from "./favorites";
import { parseSearchArch, type ParsedItem } from "./search_arch_parser";
import { defaultQuery, periodElements, splitDefaults } from "./search_defaults";
import { PanelSections, type Section } from "./search_panel/panel_sections";
import { contextOf, domainOf, facetOf, groupBysOf, toDomainList } from "./search_results";
import type * as Search from "./search_types";
import { DEFAULT_INTERVAL, getIntervalOptions, getPeriodOptions, togglePeriod } from "./utils/dates";
import { isDateType } from "./utils/group_by";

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
  dynamicFilters?: { description: string; domain: unknown; is_default?: boolean }[];
  searchMenuTypes?: string[];
  display?: Values;
  state?: ReturnType<SearchModel["exportState"]>;
}

/** Every group-by shares this group, so that they make one facet. */
const GROUP_BY_GROUP = 0;

/** What a person can search by, and what they have chosen. It triggers `update` when that changes. */
export class SearchModel extends EventBus {
  resModel = "";
  searchItems: Record<number, Search.SearchItem> = {};
  query: Search.QueryElement[] = [];
  searchViewFields: Fields = {};
  searchMenuTypes = new Set<string>();
  display: Values = {};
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
  private nextId = 1;
  private params?: Search.SearchParams;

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
    this.searchViewFields = config.searchViewFields ?? {};
    this.searchMenuTypes = new Set(config.searchMenuTypes ?? ["filter", "groupBy", "favorite"]);
    const arch = parseSearchArch(
      config.searchViewArch ?? "<search/>",
      this.searchViewFields,
      this.domainEvalContext,
    );
    if (config.state) {
      Object.assign(this, {
        searchItems: { ...config.state.searchItems },
        query: [...config.state.query],
        nextId: config.state.nextId,
      });
    } else {
      const items = arch.groups.flatMap((group) => this.addGroup(group));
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
    }
    this.panel.read(arch.panel, config.state?.panel ?? defaults.panel);
    const showsPanel = config.display?.searchPanel !== false && this.panel.isFor(this.env.config?.viewType);
    this.display = { controlPanel: {}, ...config.display, searchPanel: showsPanel };
    await this.refresh();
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
    [this.globalContext, this.globalDomain] = [splitDefaults(context).context, domain];
    [this.globalGroupBy, this.globalOrderBy] = [groupBy, orderBy];
  }

  exportState() {
    return {
      searchItems: this.searchItems,
      query: this.query,
      nextId: this.nextId,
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
    return this.panel.sections.filter(({ type }) => type === "category");
  }

  /** Kept until the next change, so that a view can tell by identity that nothing has changed. */
  private get current(): Search.SearchParams {
    return (this.params ??= {
      context: { ...user.context, ...this.globalContext, ...this._getContext() },
      domain: this._getDomain(),
      groupBy: this._getGroupBy(),
      orderBy: this.activeItems.find(({ item }) => item.orderBy?.length)?.item.orderBy ?? this.globalOrderBy,
    });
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
        elements: this.elementsOf(searchItemId).filter(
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
    return Object.values(this.searchItems)
      .filter((item) => (!item.invisible || this.elementsOf(item.id).length) && predicate(item))
      .map((item) => {
        const active = this.elementsOf(item.id).map(
          ({ generatorId, intervalId }) => generatorId ?? intervalId,
        );
        const periods = () => [
          ...getPeriodOptions(DateTime.local()),
          ...(item.customOptions ?? []).map((option) => ({ ...option, groupNumber: 3 })),
        ];
        const options =
          item.type === "dateFilter"
            ? periods()
            : item.type === "dateGroupBy"
              ? getIntervalOptions()
              : undefined;
        return {
          ...item,
          isActive: active.length > 0,
          options: options?.map((option) => ({ ...option, isActive: active.includes(option.id) })),
        };
      });
  }

  toggleSearchItem(searchItemId: number): void {
    const { type } = this.searchItems[searchItemId];
    if (type === "dateFilter") return this.toggleDateFilter(searchItemId);
    if (type === "dateGroupBy") return this.toggleDateGroupBy(searchItemId);
    const isActive = this.elementsOf(searchItemId).length > 0;
    if (type === "favorite" && !isActive) this.query = [];
    this.setElements(searchItemId, isActive ? [] : [{ searchItemId }]);
  }

  toggleDateFilter(searchItemId: number, generatorId?: string): void {
    const active = this.elementsOf(searchItemId).map((element) => element.generatorId!);
    const defaults = active.length ? [] : this.searchItems[searchItemId].defaultGeneratorIds!;
    this.setElements(
      searchItemId,
      periodElements(
        searchItemId,
        generatorId ? togglePeriod(DateTime.local(), active, generatorId) : defaults,
      ),
    );
  }

  toggleDateGroupBy(
    searchItemId: number,
    intervalId = this.searchItems[searchItemId].defaultIntervalId,
  ): void {
    const active = this.elementsOf(searchItemId);
    const others = active.filter((element) => element.intervalId !== intervalId);
    this.setElements(
      searchItemId,
      others.length < active.length ? others : [...active, { searchItemId, intervalId }],
    );
  }

  addAutoCompletionValues(searchItemId: number, autocompleteValue: Search.AutocompleteValue): void {
    const isOther = ({ autocompleteValue: other }: Search.QueryElement): boolean =>
      other?.value !== autocompleteValue.value || other?.operator !== autocompleteValue.operator;
    this.setElements(searchItemId, [
      ...this.elementsOf(searchItemId).filter(isOther),
      { searchItemId, autocompleteValue },
    ]);
  }

  /** Adds filters as one group, and turns them on. */
  createNewFilters(filters: Omit<ParsedItem, "type">[]): void {
    const added = this.addGroup(filters.map((filter) => ({ ...filter, type: "filter" })));
    this.query = [...this.query, ...added.map(({ id }) => ({ searchItemId: id }))];
    this._notify();
  }

  createNewGroupBy(fieldName: string, { interval = DEFAULT_INTERVAL, invisible = false } = {}): void {
    const { string = fieldName, type: fieldType } = this.searchViewFields[fieldName];
    const type = isDateType(fieldType) ? "dateGroupBy" : "groupBy";
    const [{ id }] = this.addGroup([
      { type, description: string, fieldName, fieldType, invisible, defaultIntervalId: interval },
    ]);
    this.toggleSearchItem(id);
  }

  /** Adds a filter for each condition that the domain joins with "and", in place of a group if one is given. */
  async splitAndAddDomain(domain: unknown, groupId?: number): Promise<void> {
    const { describeParts } = await import("@web/core/domain_selector/describe");
    const parts = await describeParts(
      this.env.services,
      this.resModel,
      toDomainList(domain, this.domainEvalContext),
    );
    if (groupId !== undefined) this.deactivateGroup(groupId);
    for (const part of parts) this.createNewFilters([{ ...part, invisible: true }]);
  }

  deactivateGroup(groupId: number): void {
    this.query = this.query.filter(({ searchItemId }) => this.searchItems[searchItemId].groupId !== groupId);
    this._notify();
  }

  clearQuery(): void {
    this.query = [];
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
      domain: formatDomain(this._getDomain({ withGlobal: false, withSearchPanel: false })),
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
    const groupBys = context.group_by as string[];
    const [item] = this.addGroup([
      { ...favoriteFrom({ ...saved, id, context: "{}" }, {}), context: omit(context, "group_by"), groupBys },
    ]);
    this.toggleSearchItem(item.id);
  }

  async deleteFavorite(searchItemId: number): Promise<void> {
    await this.orm.unlink("ir.filters", [this.searchItems[searchItemId].serverSideId!]);
    this.env.bus.trigger("CLEAR-CACHES");
    this.setElements(searchItemId, []);
    delete this.searchItems[searchItemId];
  }

  /** Odoo compares periods here. Tyto has no comparisons, but addons that change the query call it. */
  _checkComparisonStatus(): void {}

  _notify(): void {
    const refreshing = this.refresh();
    void refreshing.then(() => refreshing === this.sectionsPromise && this.trigger("update"));
  }

  private refresh(): Promise<unknown> {
    this.params = undefined;
    const loading = this.display.searchPanel
      ? this.panel.load().then(() => (this.params = undefined))
      : Promise.resolve();
    return (this.sectionsPromise = loading);
  }

  private elementsOf(searchItemId: number): Search.QueryElement[] {
    return this.query.filter((element) => element.searchItemId === searchItemId);
  }

  /** The item keeps its place among the facets. */
  private setElements(searchItemId: number, elements: Search.QueryElement[]): void {
    const place = this.query.findIndex((element) => element.searchItemId === searchItemId);
    const others = this.query.filter((element) => element.searchItemId !== searchItemId);
    this.query = others.toSpliced(place < 0 ? others.length : place, 0, ...elements);
    this._notify();
  }

  private addGroup(items: ParsedItem[]): Search.SearchItem[] {
    const groupNumber = this.nextId++;
    return items.map((item) => {
      const id = this.nextId++;
      const groupId = /groupBy/i.test(item.type) ? GROUP_BY_GROUP : groupNumber;
      return (this.searchItems[id] = { ...item, id, groupId, groupNumber });
    });
  }
}

import { EventBus } from "@odoo/owl";
import { DateTime } from "luxon";
import type { Fields } from "@web/model/types";
import {
  DEFAULT_INTERVAL,
  getIntervalOptions,
  getPeriodOptions,
  togglePeriod,
} from "@web/search/utils/dates";
import { groupByItem } from "@web/search/utils/group_by";
import type { ParsedItem } from "./search_arch_parser";
import { periodElements } from "./search_defaults";
import type * as Search from "./search_types";

/** Every group-by shares this group, so that they make one facet. */
const GROUP_BY_GROUP = 0;

/** What a person can search by, what they have chosen, and the ways to change that. */
export abstract class SearchQuery extends EventBus {
  searchItems: Record<number, Search.SearchItem> = {};
  query: Search.QueryElement[] = [];
  searchViewFields: Fields = {};
  protected nextId = 1;

  abstract _notify(): void;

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
    const item = groupByItem(fieldName, this.searchViewFields);
    const [{ id }] = this.addGroup([{ ...item, invisible, defaultIntervalId: interval }]);
    this.toggleSearchItem(id);
  }

  deactivateGroup(groupId: number): void {
    this.query = this.query.filter(({ searchItemId }) => this.searchItems[searchItemId].groupId !== groupId);
    this._notify();
  }

  clearQuery(): void {
    this.query = [];
    this._notify();
  }

  protected elementsOf(searchItemId: number): Search.QueryElement[] {
    return this.query.filter((element) => element.searchItemId === searchItemId);
  }

  /** The item keeps its place among the facets. */
  protected setElements(searchItemId: number, elements: Search.QueryElement[]): void {
    const place = this.query.findIndex((element) => element.searchItemId === searchItemId);
    const others = this.query.filter((element) => element.searchItemId !== searchItemId);
    this.query = others.toSpliced(place < 0 ? others.length : place, 0, ...elements);
    this._notify();
  }

  /** Adds items as one group, without turning them on. */
  addGroup(items: ParsedItem[]): Search.SearchItem[] {
    const groupNumber = this.nextId++;
    return items.map((item) => {
      const id = this.nextId++;
      const groupId = /groupBy/i.test(item.type) ? GROUP_BY_GROUP : groupNumber;
      return (this.searchItems[id] = { ...item, id, groupId, groupNumber });
    });
  }
}

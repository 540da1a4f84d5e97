// A query is the list of what is turned on, in the order of its facets. A filter has one element in it. A date filter
// has one for each period, and a field one for each value. These functions give a new list, and change none.
import { DateTime } from "luxon";
import { periodElements } from "./search_defaults";
import type { AutocompleteValue, QueryElement, SearchItem } from "./search_types";
import { togglePeriod } from "./utils/dates";

export function elementsOf(query: QueryElement[], searchItemId: number): QueryElement[] {
  return query.filter((element) => element.searchItemId === searchItemId);
}

/** Replaces an item's elements. The item keeps its place among the facets. */
export function withElements(
  query: QueryElement[],
  searchItemId: number,
  elements: QueryElement[],
): QueryElement[] {
  const place = query.findIndex((element) => element.searchItemId === searchItemId);
  const others = query.filter((element) => element.searchItemId !== searchItemId);
  return others.toSpliced(place < 0 ? others.length : place, 0, ...elements);
}

/** A favourite stands for a whole search, so turning it on turns all else off. */
export function withItemToggled(query: QueryElement[], { id, type }: SearchItem): QueryElement[] {
  if (elementsOf(query, id).length) return withElements(query, id, []);
  return type === "favorite" ? [{ searchItemId: id }] : [...query, { searchItemId: id }];
}

/** Without a period, it turns the filter's default periods on, or the whole filter off. */
export function withPeriodToggled(
  query: QueryElement[],
  item: SearchItem,
  periodId?: string,
): QueryElement[] {
  const active = elementsOf(query, item.id).map((element) => element.generatorId!);
  const defaults = active.length ? [] : item.defaultGeneratorIds!;
  const periods = periodId ? togglePeriod(DateTime.local(), active, periodId) : defaults;
  return withElements(query, item.id, periodElements(item.id, periods));
}

export function withIntervalToggled(
  query: QueryElement[],
  searchItemId: number,
  intervalId?: string,
): QueryElement[] {
  const active = elementsOf(query, searchItemId);
  const others = active.filter((element) => element.intervalId !== intervalId);
  const wasOn = others.length < active.length;
  return withElements(query, searchItemId, wasOn ? others : [...active, { searchItemId, intervalId }]);
}

/** A value that the field has already moves to the end of its facet. */
export function withValue(
  query: QueryElement[],
  searchItemId: number,
  added: AutocompleteValue,
): QueryElement[] {
  const others = elementsOf(query, searchItemId).filter(
    ({ autocompleteValue: other }) => other?.value !== added.value || other?.operator !== added.operator,
  );
  return withElements(query, searchItemId, [...others, { searchItemId, autocompleteValue: added }]);
}

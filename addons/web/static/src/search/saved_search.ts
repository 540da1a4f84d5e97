// A search as history holds it. Items are known by name and not by number, so a URL outlives a change
// to the search view, and a filter such as "today" is worked out anew each time.
import { DateTime } from "luxon";
import { asList, asText, asTexts, asValues, withoutBlanks } from "@web/core/utils/narrow";
import type { Values } from "@web/core/utils/props";
import type { SearchModel } from "./search_model";
import type { AutocompleteValue, QueryElement, SearchItem } from "./search_types";
import { DEFAULT_INTERVAL, getPeriodOptions, rankInterval } from "./utils/dates";
import { groupByItem } from "./utils/group_by";

/** Gives each item that the view starts with a key that no other has. */
export function assignKeys(items: SearchItem[]): void {
  const taken = new Set<string>();
  for (const item of items) {
    const name = `${item.type}:${item.name ?? item.description}`;
    let key = name;
    for (let repeat = 2; taken.has(key); repeat++) key = `${name}:${repeat}`;
    taken.add(key);
    item.key = key;
  }
}

function identify(item: SearchItem): Values {
  if (item.type === "favorite") return { favorite: item.serverSideId };
  if (item.key) return { item: item.key };
  if (item.type === "groupBy" || item.type === "dateGroupBy") return { groupBy: item.fieldName };
  const { description, domain = [], context, groupId, invisible } = item;
  return {
    filter: String(description),
    domain: Array.isArray(domain) ? domain : String(domain),
    context,
    group: groupId,
    isListed: !invisible || undefined,
  };
}

export function saveSearch({ query, searchItems, panel }: SearchModel): Values {
  const ids = new Set(query.map(({ searchItemId }) => searchItemId));
  const facets = [...ids].map((id) => {
    const elements = query.filter(({ searchItemId }) => searchItemId === id);
    return withoutBlanks({
      ...identify(searchItems[id]),
      values: elements.flatMap(({ autocompleteValue }) => autocompleteValue ?? []),
      options: elements.flatMap(({ generatorId, intervalId }) => generatorId ?? intervalId ?? []),
    });
  });
  return { facets, panel: withoutBlanks(panel.selection) };
}

/** `groups` holds a filter of each saved group that was met before, so that the next one can join it. */
function findOrAddItem(model: SearchModel, facet: Values, groups: Map<unknown, SearchItem>) {
  const items = Object.values(model.searchItems);
  if (facet.favorite) return items.find(({ serverSideId }) => serverSideId === facet.favorite);
  if (facet.item) return items.find(({ key }) => key === facet.item);
  const fieldName = asText(facet.groupBy);
  if (fieldName && Object.hasOwn(model.searchViewFields, fieldName))
    return model.addGroup([groupByItem(fieldName, model.searchViewFields)])[0];
  const description = asText(facet.filter);
  if (description === undefined) return undefined;
  const [item] = model.addGroup([
    {
      type: "filter",
      description,
      domain: asText(facet.domain) ?? asList(facet.domain),
      context: asText(facet.context) ?? asValues(facet.context),
      invisible: !facet.isListed,
    },
  ]);
  const { groupId, groupNumber } = groups.get(facet.group) ?? item;
  groups.set(facet.group, Object.assign(item, { groupId, groupNumber }));
  return item;
}

function readValue(saved: unknown): AutocompleteValue {
  const { label, operator, value = false } = asValues(saved);
  return { label: String(asText(label) ?? ""), operator: asText(operator) ?? "=", value };
}

function elementsOf(
  { id: searchItemId, type, customOptions = [] }: SearchItem,
  facet: Values,
): QueryElement[] {
  const options = asTexts(facet.options);
  if (type === "field")
    return asList(facet.values).map((value) => ({ searchItemId, autocompleteValue: readValue(value) }));
  if (type === "dateFilter") {
    const known = [...getPeriodOptions(DateTime.local()), ...customOptions].map(({ id }) => id);
    return options.filter((id) => known.includes(id)).map((generatorId) => ({ searchItemId, generatorId }));
  }
  if (type === "dateGroupBy") {
    const intervals = options.filter((id) => rankInterval(id) >= 0);
    return (intervals.length ? intervals : [DEFAULT_INTERVAL]).map((intervalId) => ({
      searchItemId,
      intervalId,
    }));
  }
  return [{ searchItemId }];
}

/** Sets the model's query and panel. False when a part no longer exists, and was left out. */
export function restoreSearch(model: SearchModel, saved: unknown): boolean {
  const { facets, panel } = asValues(saved);
  const groups = new Map<unknown, SearchItem>();
  const parts = asList(facets)
    .map(asValues)
    .map((facet) => {
      const item = findOrAddItem(model, facet, groups);
      return item ? elementsOf(item, facet) : [];
    });
  model.query = parts.flat();
  for (const section of model.panel.sections) {
    const chosen = asList(asValues(panel)[section.fieldName]);
    section.chosen = chosen.filter((id) => typeof id === "number" || typeof id === "string");
  }
  return parts.every((elements) => elements.length);
}

import { DateTime } from "luxon";
import { elementsOf } from "./query_edits";
import type { ParsedItem } from "./search_arch_parser";
import type { SearchModel } from "./search_model";
import type { SearchItem, SearchOption } from "./search_types";
import { getIntervalOptions, getPeriodOptions } from "./utils/dates";

/** Every group-by shares this group, so that they make one facet. */
const GROUP_BY_GROUP = 0;

function optionsOf({ type, customOptions = [] }: SearchItem): SearchOption[] | undefined {
  if (type === "dateGroupBy") return getIntervalOptions();
  if (type !== "dateFilter") return undefined;
  const custom = customOptions.map((option) => ({ ...option, groupNumber: 3 }));
  return [...getPeriodOptions(DateTime.local()), ...custom];
}

/** What a person can search by. The items and their counter stay on the model, since addons assign to them there. */
export class SearchCatalog {
  constructor(private readonly model: Pick<SearchModel, "searchItems" | "query" | "nextId">) {}

  addGroup(parsed: ParsedItem[]): SearchItem[] {
    const { model } = this;
    const groupNumber = model.nextId++;
    return parsed.map((given) => {
      const isGroupBy = given.type === "groupBy" || given.type === "dateGroupBy";
      const item = {
        ...given,
        id: model.nextId++,
        groupId: isGroupBy ? GROUP_BY_GROUP : groupNumber,
        groupNumber,
      };
      model.searchItems[item.id] = item;
      return item;
    });
  }

  /** An invisible item is listed only while it is turned on. */
  list(predicate: (item: SearchItem) => unknown) {
    const { searchItems, query } = this.model;
    return Object.values(searchItems)
      .filter((item) => (!item.invisible || elementsOf(query, item.id).length) && predicate(item))
      .map((item) => {
        const active = elementsOf(query, item.id).map(
          ({ generatorId, intervalId }) => generatorId ?? intervalId,
        );
        const options = optionsOf(item)?.map((option) => ({
          ...option,
          isActive: active.includes(option.id),
        }));
        return { ...item, isActive: active.length > 0, options };
      });
  }
}

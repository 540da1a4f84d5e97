import { sortBy } from "@web/core/utils/arrays";
import type { Fields } from "@web/model/types";
import type { ParsedItem } from "../search_arch_parser";
import { DEFAULT_INTERVAL } from "./dates";
import { GROUPABLE_TYPES } from "./misc";

export const isDateType = (type: string | undefined): boolean => type === "date" || type === "datetime";

/** The fields that records can be grouped by, in the order of their labels. */
export function groupableFields(fields: Fields): { name: string; string: string; type: string }[] {
  const groupable = Object.entries(fields)
    .filter(
      ([name, field]) =>
        name !== "id" && (field.groupable ?? field.store) && GROUPABLE_TYPES.includes(field.type),
    )
    .map(([name, { string, type }]) => ({ name, string: string ?? name, type }));
  return sortBy(groupable, "string");
}

/** A search item that groups by a field. */
export function groupByItem(fieldName: string, fields: Fields): ParsedItem {
  const { string: description = fieldName, type: fieldType } = fields[fieldName];
  const type = isDateType(fieldType) ? "dateGroupBy" : "groupBy";
  return { type, description, fieldName, fieldType, defaultIntervalId: DEFAULT_INTERVAL };
}

/** Reads `date:week`. With `fields`, it checks the name, and a date without an interval gets the usual one. */
export function getGroupBy(description: string, fields?: Fields) {
  const [fieldName, given] = description.split(":");
  if (fields && !fields[fieldName])
    throw new Error(`Cannot group by "${fieldName}": there is no such field.`);
  const interval = given ?? (isDateType(fields?.[fieldName].type) ? DEFAULT_INTERVAL : null);
  const spec = interval ? `${fieldName}:${interval}` : fieldName;
  return { fieldName, interval, spec, toJSON: () => spec };
}

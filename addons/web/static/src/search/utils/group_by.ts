import { sortBy } from "@web/core/utils/arrays";
import type { Fields } from "@web/model/types";

const GROUPABLE_TYPES = [
  "boolean",
  "char",
  "date",
  "datetime",
  "integer",
  "many2one",
  "many2many",
  "selection",
];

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

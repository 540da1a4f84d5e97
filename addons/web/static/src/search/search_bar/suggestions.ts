import { parseDate, parseDateTime, serializeDate, serializeDateTime } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { fuzzyTest } from "@web/core/utils/search";
import type { Fields } from "@web/model/types";
import { parseFloat, parseInteger } from "@web/core/l10n/parse_numbers";
import { isTextual } from "../search_defaults";
import type { AutocompleteValue, SearchItem } from "../search_types";

export interface Suggestion extends AutocompleteValue {
  searchItemId: number;
  searchItemDescription: string;
  /** A relation, whose records can be listed below it. */
  isParent?: boolean;
  isChild?: boolean;
  unselectable?: boolean;
}

const PARSERS: Record<string, (text: string) => unknown> = {
  integer: parseInteger,
  float: parseFloat,
  monetary: parseFloat,
  date: (text) => serializeDate(parseDate(text) as Parameters<typeof serializeDate>[0]),
  datetime: (text) => serializeDateTime(parseDateTime(text) as Parameters<typeof serializeDate>[0]),
};

/** The ways in which the typed text can be a value of this field. */
export function suggestionsFor(item: SearchItem, fields: Fields, text: string): Suggestion[] {
  const { type, selection, relation } = fields[item.fieldName!];
  const common = {
    searchItemId: item.id,
    searchItemDescription: item.description,
    operator: item.operator ?? (isTextual(type) ? "ilike" : "="),
  };
  const choices: [unknown, string][] | undefined =
    type === "boolean"
      ? [
          [true, _t("Yes")],
          [false, _t("No")],
        ]
      : selection;
  if (choices)
    return choices
      .filter(([, label]) => fuzzyTest(text, label))
      .map(([value, label]) => ({ ...common, value, label }));
  try {
    return [
      {
        ...common,
        label: text,
        value: PARSERS[type] ? PARSERS[type](text) : text,
        isParent: Boolean(relation),
      },
    ];
  } catch {
    return [];
  }
}

import type { Values } from "@web/core/utils/props";
import type { Fields } from "@web/model/types";
import type { Services } from "@web/services";
import { DateTime } from "luxon";
import type { AutocompleteValue, QueryElement, SearchItem } from "./search_types";
import { periodId, togglePeriod } from "./utils/dates";

const DEFAULT_KEY = /^search(panel)?_default_(.+)/;

/** Takes the `search_default_*` and `searchpanel_default_*` keys out of an action's context. */
export function splitDefaults(context: Values): { context: Values; search: Values; panel: Values } {
  const split = { context: {} as Values, search: {} as Values, panel: {} as Values };
  for (const [key, value] of Object.entries(context)) {
    const [, isPanel, name] = DEFAULT_KEY.exec(key) ?? [];
    if (!name) split.context[key] = value;
    else if (isPanel) split.panel[name] = value;
    else split.search[name] = value;
  }
  return split;
}

export const isTextual = (type: string | undefined): boolean =>
  ["char", "text", "html", "many2one", "one2many", "many2many"].includes(type ?? "");

/** A date filter's elements for these periods, with the years that they need. */
export function periodElements(searchItemId: number, ids: string[]): QueryElement[] {
  const yearsFirst = ids.toSorted((a, b) => Number(b.startsWith("year")) - Number(a.startsWith("year")));
  const active = yearsFirst.reduce<string[]>((chosen, id) => togglePeriod(DateTime.local(), chosen, id), []);
  return active.map((generatorId) => ({ searchItemId, generatorId }));
}

async function fieldValues(
  item: SearchItem,
  given: unknown,
  fields: Fields,
  orm: Services["orm"],
): Promise<AutocompleteValue[]> {
  const { relation, selection, type } = fields[item.fieldName!];
  const values = [given].flat();
  if (relation && values.every((value) => typeof value === "number")) {
    const records = await orm.read<{ id: number; display_name: string }>(relation, values, ["display_name"]);
    return records.map(({ id, display_name: label }) => ({
      label,
      operator: item.operator ?? "=",
      value: id,
    }));
  }
  const operator = item.operator ?? (isTextual(type) ? "ilike" : "=");
  return values.map((value) => ({
    label: selection?.find(([key]) => key === value)?.[1] ?? String(value),
    operator,
    value,
  }));
}

/**
 * The query that the `search_default_<name>` keys ask for. Fields come first, then filters, then group-bys, which are
 * ordered by the number that their key has as its value.
 */
export async function defaultQuery(
  items: SearchItem[],
  defaults: Values,
  fields: Fields,
  orm: Services["orm"],
): Promise<QueryElement[]> {
  const valueOf = ({ name }: SearchItem): unknown =>
    name && Object.hasOwn(defaults, name) ? defaults[name] : undefined;
  const rankOf = (item: SearchItem): number => {
    if (item.type === "groupBy" || item.type === "dateGroupBy") return Number(valueOf(item)) || 100;
    return item.type === "field" ? -10 : -5;
  };
  const chosen = items.filter(valueOf).sort((a, b) => rankOf(a) - rankOf(b));
  const elements = chosen.map(async (item): Promise<QueryElement[]> => {
    const searchItemId = item.id;
    const value = valueOf(item);
    if (item.type === "field") {
      return (await fieldValues(item, value, fields, orm)).map((autocompleteValue) => ({
        searchItemId,
        autocompleteValue,
      }));
    }
    if (item.type !== "dateFilter")
      return [{ searchItemId, intervalId: item.type === "dateGroupBy" ? item.defaultIntervalId : undefined }];
    const isNamed = typeof value === "string" && /[a-z]/.test(value) && value !== "True";
    return periodElements(searchItemId, isNamed ? value.split(",").map(periodId) : item.defaultGeneratorIds!);
  });
  return (await Promise.all(elements)).flat();
}

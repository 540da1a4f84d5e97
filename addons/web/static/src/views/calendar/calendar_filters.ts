import { _t } from "@web/core/l10n/translation";
import type { ORM } from "@web/core/orm_service";
import { user } from "@web/core/user";
import { isX2Many } from "@web/model/relational_model/values";
import type { FieldDefinition } from "@web/model/types";
import type { FilterInfo } from "./calendar_arch_parser";
import type { RawRecord } from "./calendar_types";

export type FilterValue = string | number | boolean;

export interface Filter {
  /** `dynamic` comes from the records on show, and `record` from the user's saved choices. */
  type: "dynamic" | "record" | "user" | "all";
  value: FilterValue;
  label: string;
  active: boolean;
  recordId?: number;
  colorIndex?: unknown;
}

export interface FilterSection extends FilterInfo {
  filters: Filter[];
}

/** The values that a record has in a field: ids for a relation, and `false` for none. */
export function valuesOf(field: FieldDefinition, raw: unknown): FilterValue[] {
  const values = (isX2Many(field) ? raw : [raw].flat().slice(0, 1)) as FilterValue[];
  return values.length ? values : [false];
}

const byLabel = (a: Filter, b: Filter): number =>
  Number(a.value === false) - Number(b.value === false) || a.label.localeCompare(b.label);

/** The filters of a saved section: the user, then their saved choices, then "everything". */
export async function loadSavedFilters(orm: ORM, info: FilterInfo): Promise<Filter[]> {
  const { writeResModel, writeFieldName, filterFieldName, resModel } = info;
  const names = [writeFieldName!, ...(filterFieldName ? [filterFieldName] : [])];
  const rows = await orm.searchRead(writeResModel!, [["user_id", "=", user.userId]], names);
  const own = { "res.users": user.userId, "res.partner": user.partnerId }[resModel ?? ""];
  const saved = rows.flatMap((row): Filter[] => {
    const [value, label] = (row[writeFieldName!] || []) as [number?, string?];
    const active = !filterFieldName || Boolean(row[filterFieldName]);
    return value && value !== own ? [{ type: "record", recordId: row.id, value, label: label!, active }] : [];
  });
  return [
    ...(own ? [{ type: "user", value: own, label: user.name, active: true } as const] : []),
    ...saved.sort(byLabel),
    { type: "all", value: "all", label: _t("Everything"), active: !own && !saved.length },
  ];
}

/** Makes a filter for each value that these records have. */
export async function loadDynamicFilters(
  orm: ORM,
  { fieldName }: FilterInfo,
  field: FieldDefinition,
  records: RawRecord[],
): Promise<Filter[]> {
  const values = [...new Set(records.flatMap((record) => valuesOf(field, record[fieldName])))];
  const labels = new Map<unknown, unknown>(field.selection);
  if (field.type === "boolean") labels.set(true, _t("Yes")).set(false, _t("No"));
  else labels.set(false, _t("None"));
  if (field.type === "many2one") {
    for (const { [fieldName]: pair } of records) if (pair) labels.set(...(pair as [number, string]));
  } else if (field.relation) {
    for (const row of await readRelated(orm, field.relation, values, "display_name"))
      labels.set(row.id, row.display_name);
  }
  return values
    .map((value): Filter => ({
      type: "dynamic",
      value,
      label: String(labels.get(value) ?? value),
      active: true,
    }))
    .sort(byLabel);
}

function readRelated(orm: ORM, resModel: string, values: FilterValue[], name: string) {
  const ids = values.filter((value) => typeof value === "number");
  const kwargs = { context: { active_test: false } };
  return ids.length ? orm.searchRead(resModel, [["id", "in", ids]], [name], kwargs) : [];
}

/** Filters take the colour that their record has, or else the one that their value gives to events. */
export async function colorFilters(orm: ORM, section: FilterSection, colorsEvents: boolean): Promise<void> {
  const { resModel, colorFieldName, filters } = section;
  const values = filters.map(({ value }) => value);
  const rows = resModel && colorFieldName ? await readRelated(orm, resModel, values, colorFieldName) : [];
  for (const filter of filters.filter(({ type }) => type !== "all")) {
    const own = rows.find(({ id }) => id === filter.value)?.[colorFieldName!];
    filter.colorIndex = own ?? (colorsEvents ? filter.value : undefined);
  }
}

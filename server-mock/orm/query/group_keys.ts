import { DateTime, type WeekSettings } from "luxon";
import { formatDatetime } from "../../../formats/dates";
import type { Domain } from "../../../formats/domain";
import { ValueError } from "../../errors";
import { isQueryable, isTemporal, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Row } from "../storage/store";
import { checkField } from "./access";
import { datePartReader, firstWeekday, localTime } from "./date_parts";
import { visibleIds } from "./lines";
import { fieldOrProperty, groupKeyOf } from "./properties";
import { displayName, readerOf } from "./values";

export interface Period {
  from: string;
  to: string;
  label: string;
}

/** One entry of `groupby`. A key is a stored value, or the start of a period. */
export interface Grouping {
  name: string;
  field: Field;
  /** A many2many gives a list of keys. */
  keyOf(row: Row): unknown;
  describe(key: unknown): { value: unknown; domain: Domain };
  periodOf?(stored: string): Period;
}

const LABELS = {
  hour: "hh:00 dd MMM",
  day: "dd MMM yyyy",
  week: "'W'n iiii",
  month: "MMMM yyyy",
  quarter: "'Q'q yyyy",
  year: "yyyy",
};

function periodFinder(env: Env, field: Field, unit: keyof typeof LABELS): (stored: string) => Period {
  const firstDay = firstWeekday(env);
  const locale = /^[a-z]{2,3}(_[A-Z]{2})?$/.test(env.lang) ? env.lang.replace("_", "-") : "en-US";
  const weekSettings: WeekSettings = { firstDay, minimalDays: firstDay === 1 ? 4 : 1, weekend: [6, 7] };
  const format = (time: DateTime) =>
    formatDatetime(time.toMillis()).slice(0, field.type === "date" ? 10 : 19);
  // Time zones are slow, so a period is worked out only when none already found holds the value.
  const found = new Map<string, Period[]>();
  const prefix = { hour: 13, day: 10, week: 7, month: 7, quarter: 7, year: 4 }[unit];
  return (stored) => {
    const key = stored.slice(0, prefix);
    const known = found.get(key)?.find(({ from, to }) => from <= stored && stored < to);
    if (known) return known;
    const local = localTime(env, field, stored);
    const start = DateTime.fromMillis(local.toMillis(), { zone: local.zone, locale, weekSettings }).startOf(
      unit,
      {
        useLocaleWeeks: true,
      },
    );
    const period = {
      from: format(start),
      to: format(start.plus({ [unit]: 1 })),
      label: start.toFormat(LABELS[unit]),
    };
    found.set(key, [...(found.get(key) ?? []), period]);
    return period;
  };
}

function dateGrouping(env: Env, name: string, field: Field, unit: string): Grouping {
  const read = readerOf(env, field);
  const empty = { value: false, domain: [[field.name, "=", false]] as Domain };
  const partOf = datePartReader(env, field, unit);
  if (partOf) {
    const keyOf = (row: Row) => partOf(read(row));
    return {
      name,
      field,
      keyOf,
      describe: (key) => ({ value: key ?? false, domain: [[`${field.name}.${unit}`, "=", key ?? false]] }),
    };
  }
  if (!Object.hasOwn(LABELS, unit) || (unit === "hour" && field.type === "date")) {
    throw new ValueError(`${field.name} cannot be grouped by ${unit}.`);
  }
  const periodOf = periodFinder(env, field, unit as keyof typeof LABELS);
  const describe: Grouping["describe"] = (key) => {
    if (key === null) return empty;
    const { from, to, label } = periodOf(key as string);
    return { value: label, domain: ["&", [field.name, ">=", from], [field.name, "<", to]] };
  };
  return { name, field, periodOf, describe, keyOf: (row) => read(row) && periodOf(read(row) as string).from };
}

export function createGrouping(env: Env, model: Model, name: string): Grouping {
  const [fieldName, unit] = name.split(":");
  const field = fieldOrProperty(env, model, fieldName);
  checkField(env, field, "read");
  if (!isQueryable(field) || field.type === "one2many" || (unit && !isTemporal(field))) {
    throw new ValueError(`${model.name} cannot be grouped by ${name}.`);
  }
  if (isTemporal(field)) return dateGrouping(env, name, field, unit ?? "month");
  const read = readerOf(env, field);
  const { type } = field;
  const comodel = fieldName === "id" ? model : field.comodel;
  const label = (key: unknown): unknown => (comodel ? [key, displayName(env, comodel, key as number)] : key);
  const describe: Grouping["describe"] = (key) => ({
    value: key === null ? false : label(key),
    domain: [
      key === null && type === "many2many" && !field.property
        ? [fieldName, "not any", [[1, "=", 1]]]
        : [fieldName, "=", key ?? false],
    ],
  });
  if (field.property && type !== "boolean")
    return { name, field, describe, keyOf: (row) => groupKeyOf(env, field, read(row)) };
  if (type === "many2many") return { name, field, describe, keyOf: (row) => visibleIds(env, field, row) };
  return { name, field, describe, keyOf: type === "boolean" ? (row) => read(row) ?? false : read };
}

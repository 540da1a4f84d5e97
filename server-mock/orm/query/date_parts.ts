import { DateTime, type WeekdayNumbers } from "luxon";
import { own } from "../../../formats/python/values";
import type { Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import { toTime } from "../storage/convert";

export const DATE_PARTS: Record<string, (date: DateTime, firstDay: number) => number> = {
  year_number: (date) => date.year,
  quarter_number: (date) => date.quarter,
  month_number: (date) => date.month,
  iso_week_number: (date) => date.weekNumber,
  day_of_year: (date) => date.ordinal,
  day_of_month: (date) => date.day,
  day_of_week: (date, firstDay) => (date.weekday + 7 - firstDay) % 7,
  hour_number: (date) => date.hour,
  minute_number: (date) => date.minute,
  second_number: (date) => date.second,
};

/** The day that starts the week in the user's language. Monday is 1. */
export function firstWeekday(env: Env): WeekdayNumbers {
  const [language] = env.db.table("res.lang").where("code", env.lang);
  return Number(language?.week_start ?? 7) as WeekdayNumbers;
}

/** A stored date or datetime, on the user's clock. */
export function localTime(env: Env, field: Field, stored: unknown): DateTime {
  const zone = field.type === "datetime" ? env.timeZone : "utc";
  return DateTime.fromMillis(toTime(field, stored), { zone, locale: "en-US" });
}

/** Reads a part such as `month_number` from a stored value. Undefined when dates have no such part. */
export function datePartReader(
  env: Env,
  field: Field,
  part: string,
): ((stored: unknown) => number | null) | undefined {
  const partOf = own(DATE_PARTS, part);
  const firstDay = firstWeekday(env);
  return partOf && ((stored) => (stored === null ? null : partOf(localTime(env, field, stored), firstDay)));
}

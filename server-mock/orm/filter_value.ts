import { DateTime } from "luxon";
import { DAY, formatDate, formatDatetime } from "../../formats/dates";
import { likeMatcher } from "../../formats/domain";
import { ORDERINGS } from "../../formats/domain/match";
import { own } from "../../formats/python/values";
import { ValueError } from "../errors";
import { isNothing, show } from "../narrow";
import { isNumeric, type Field } from "../schema/field";
import { toNumber, toTime } from "./convert";
import type { Env } from "./env";

type ValueTest = (stored: unknown) => boolean;

/** What NULL counts as in a comparison: a number's is zero and a text's is empty. */
function emptyOf(field: Field): unknown {
  if (field.type === "boolean") return false;
  if (isNumeric(field)) return field.name === "id" ? null : 0;
  return ["char", "text", "html"].includes(field.type) ? "" : null;
}

function toOperand(field: Field, operator: string, value: unknown): unknown {
  if (field.type === "boolean") return Boolean(value);
  if (isNothing(value)) return emptyOf(field);
  if (isNumeric(field) || field.type === "many2one") return toNumber(field, value);
  if (field.type === "date") return formatDate(toTime(field, value));
  if (field.type !== "datetime")
    return field.selection?.some(([key]) => key === value) ? value : String(value) || emptyOf(field);
  const meansWholeDay = String(value).length <= 10 && (operator === "<=" || operator === ">");
  return formatDatetime(toTime(field, value) + (meansWholeDay ? DAY - 1000 : 0));
}

export function listOperand(field: Field, operator: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (operator !== "in" || typeof value !== "string") return [value];
  throw new ValueError(`"in" on ${field.model.name}.${field.name} needs a list, not ${show(value)}.`);
}

/** A test of a stored value against a condition whose operator is not a negative one. */
export function valueTest(field: Field, operator: string, value: unknown): ValueTest {
  const empty = emptyOf(field);
  if (operator.endsWith("like")) {
    const matches = likeMatcher(operator, value);
    return (stored) => matches(String(stored ?? ""));
  }
  if (operator === "=" || operator === "in") {
    const wanted = new Set(
      listOperand(field, operator, value).map((item) => toOperand(field, operator, item)),
    );
    return (stored) => wanted.has(stored ?? empty);
  }
  if (isNothing(value)) return () => false;
  const [holds, limit] = [ORDERINGS[operator], toOperand(field, operator, value) as number];
  const nullMeets = empty === 0 && holds(0, limit);
  return (stored) => (stored === null ? nullMeets : holds(stored as number, limit));
}

export const DATE_PARTS: Record<string, (date: DateTime) => number> = {
  year_number: (date) => date.year,
  quarter_number: (date) => date.quarter,
  month_number: (date) => date.month,
  iso_week_number: (date) => date.weekNumber,
  day_of_year: (date) => date.ordinal,
  day_of_month: (date) => date.day,
  day_of_week: (date) => date.weekday % 7,
  hour_number: (date) => date.hour,
  minute_number: (date) => date.minute,
  second_number: (date) => date.second,
};

/** A stored date or datetime, on the user's clock. */
export function localTime(env: Env, field: Field, stored: unknown): DateTime {
  const zone = field.type === "datetime" ? env.timeZone : "utc";
  return DateTime.fromMillis(toTime(field, stored), { zone, locale: "en-US" });
}

export function datePartTest(
  env: Env,
  field: Field,
  part: string,
  operator: string,
  value: unknown,
): ValueTest {
  const partOf = own(DATE_PARTS, part);
  if (!partOf)
    throw new ValueError(`A date has no part ${part}. It has: ${Object.keys(DATE_PARTS).join(", ")}.`);
  const test = valueTest({ ...field, type: "integer", name: "id" }, operator, value);
  return (stored) => test(stored && partOf(localTime(env, field, stored)));
}

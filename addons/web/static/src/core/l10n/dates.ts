import { DateTime, Duration, type DurationLikeObject } from "luxon";
import { localization } from "./localization";
import { _t } from "./translation";

export { strftimeToLuxonFormat } from "./localization";

export class ConversionError extends Error {
  name = "ConversionError";
}

interface DateOptions {
  format?: string;
  tz?: string;
  showSeconds?: boolean;
  showTime?: boolean;
}

type MaybeDate = DateTime | false | null | undefined;

export const MIN_VALID_DATE = DateTime.fromObject({ year: 1000 });
export const MAX_VALID_DATE = DateTime.fromObject({ year: 9999 }).endOf("year");

export function today(): DateTime {
  return DateTime.local().startOf("day");
}

export function areDatesEqual(a: MaybeDate | MaybeDate[], b: MaybeDate | MaybeDate[]): boolean {
  const instants = (dates: MaybeDate | MaybeDate[]) => [dates].flat().map((date) => (date ? +date : null));
  return instants(a).join() === instants(b).join();
}

export function clampDate(date: DateTime, min: DateTime, max: DateTime): DateTime {
  if (date < min) return min;
  return date > max ? max : date;
}

export function isInRange(value: MaybeDate, [from, to]: DateTime[]): boolean {
  return Boolean(value && value >= from && value <= to);
}

export function formatDate(value: MaybeDate, options: DateOptions = {}): string {
  return value ? value.toFormat(options.format ?? localization.dateFormat) : "";
}

export function formatDateTime(value: MaybeDate, options: DateOptions = {}): string {
  if (!value) return "";
  const { dateFormat, dateTimeFormat, shortTimeFormat } = localization;
  const usual = options.showSeconds === false ? `${dateFormat} ${shortTimeFormat}` : dateTimeFormat;
  const format = options.format ?? (options.showTime === false ? dateFormat : usual);
  return value.setZone(options.tz ?? "default").toFormat(format);
}

/** `1h, 5m`, or in full `1 hour, 5 minutes`: the two largest units, down to minutes. */
export function formatDuration(seconds: number, inFull = false): string {
  const duration = Duration.fromObject({ minutes: Math.trunc(seconds / 60) }).shiftTo(
    "years",
    "months",
    "days",
    "hours",
    "minutes",
  );
  const units = Object.entries(duration.toObject()).filter(([, count]) => count);
  const shown = units.length ? Object.fromEntries(units.slice(0, 2)) : { minutes: 0 };
  return Duration.fromObject(shown).toHuman({ unitDisplay: inFull ? "long" : "narrow" });
}

export function serializeDate(value: DateTime): string {
  return value.toISODate() ?? "";
}

export function serializeDateTime(value: DateTime): string {
  return value.toUTC().toISO()?.slice(0, 19).replace("T", " ") ?? "";
}

export function deserializeDate(value: string, { tz = "default" }: DateOptions = {}): DateTime {
  const [year, month, day] = value.slice(0, 10).split("-").map(Number);
  return day ? DateTime.fromObject({ year, month, day }, { zone: tz }) : DateTime.invalid("not a date");
}

export function deserializeDateTime(value: string, { tz = "default" }: DateOptions = {}): DateTime {
  return DateTime.fromSQL(value, { zone: "utc" }).setZone(tz);
}

const OFFSET_UNITS: Record<string, keyof DurationLikeObject> = {
  d: "days",
  w: "weeks",
  m: "months",
  y: "years",
};

/** `+3d`, `-1w`, `+2m` and `+1y` count from now. */
function parseOffset(text: string): DateTime | undefined {
  const match = /^([+-]\d+)([dwmy]?)$/.exec(text);
  return match ? DateTime.local().plus({ [OFFSET_UNITS[match[2] || "d"]]: Number(match[1]) }) : undefined;
}

const UNITS: Record<string, string> = {
  y: "year",
  M: "month",
  d: "day",
  H: "hour",
  h: "hour",
  m: "minute",
  s: "second",
};

/** Reads numbers in the format's order, whatever separates them: `3.4`, `0304` and `3/4/24` all work. */
function parseLoosely(text: string, format: string, zone: string): DateTime | undefined {
  if (!/^[\d\s/.:,-]+$/.test(text)) return undefined;
  const units = (format.replace(/'[^']*'/g, "").match(/y+|M+|d+|H+|h+|m+|s+/g) ?? []).map(
    (token) => UNITS[token[0]],
  );
  const { year, month } = DateTime.local();
  const parts: Record<string, number> = { year, month, day: 1 };
  let rest = text;
  for (const unit of units) {
    const match = (unit === "year" ? /^\D*(\d{4}|\d{2})/ : /^\D*(\d{1,2})/).exec(rest);
    if (!match) break;
    const number = Number(match[1]);
    parts[unit] = unit === "year" && number < 100 ? number + (number > 60 ? 1900 : 2000) : number;
    rest = rest.slice(match[0].length);
  }
  return rest === text || /\d/.test(rest) ? undefined : DateTime.fromObject(parts, { zone });
}

/** Reads what a person typed, in their language's format or as ISO. Empty text gives `false`. */
export function parseDateTime(value: string, options: DateOptions = {}): DateTime | false {
  const text = value?.trim();
  if (!text) return false;
  const { format = localization.dateTimeFormat, tz: zone = "default" } = options;
  const isIso = /^\d{4}-\d\d-\d\d/.test(text);
  const date = [
    parseOffset(text),
    DateTime.fromFormat(text, format, { zone }),
    isIso ? DateTime.fromISO(text.replace(" ", "T"), { zone }) : parseLoosely(text, format, zone),
  ].find((candidate) => candidate?.isValid && candidate.year >= 1000 && candidate.year <= 9999);
  if (!date) throw new ConversionError(_t("“%s” is not a valid date.", value));
  return date;
}

export function parseDate(value: string, options: DateOptions = {}): DateTime | false {
  const date = parseDateTime(value, { ...options, format: options.format ?? localization.dateFormat });
  return date && date.startOf("day");
}

// Python's time zones (`python/_tyto/zones.py`) come from the host's Intl, since Pyodide has no zone database.
import { IANAZone } from "luxon";

const SECOND = 1000;
const WEEK = 7 * 24 * 3600;

/** Each variant of English abbreviates only the zones near it. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-CA"];

/** When a period starts, in seconds since 1970, then its offset and daylight saving in seconds, and its name. */
type Period = [start: number, offset: number, saving: number, abbreviation: string];

function offsetAt(zone: string, time: number): number {
  return Math.round(IANAZone.create(zone).offset(time * SECOND) * 60);
}

/** The usual letters, or else the offset as the zone database writes it, such as `+04` or `+0545`. */
function abbreviationAt(zone: string, time: number): string {
  const offset = offsetAt(zone, time);
  if (time < Date.UTC(1850, 0) / SECOND && offset % 900 !== 0) return "LMT";
  for (const locale of ABBREVIATING_LOCALES) {
    const format = new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: "short" });
    const name = format.formatToParts(time * SECOND).find((part) => part.type === "timeZoneName")?.value;
    if (name && /^[A-Z]+$/.test(name)) return name;
  }
  const hoursAndMinutes = new Date(Math.abs(offset) * SECOND).toISOString().slice(11, 16);
  return (offset < 0 ? "-" : "+") + hoursAndMinutes.replace(/:(00)?/, "");
}

/** The first second of a span that has the offset which the span ends with. */
function changeBetween(zone: string, from: number, to: number): number {
  const earlierOffset = offsetAt(zone, from);
  while (to - from > 1) {
    const middle = Math.floor((from + to) / 2);
    if (offsetAt(zone, middle) === earlierOffset) from = middle;
    else to = middle;
  }
  return to;
}

function periodsOfYear(zone: string, year: number): Period[] {
  const first = new Date(0).setUTCFullYear(year) / SECOND;
  const last = new Date(0).setUTCFullYear(year + 1) / SECOND - 1;
  const starts = [first];
  for (let from = first; from < last; from += WEEK) {
    const to = Math.min(from + WEEK, last);
    if (offsetAt(zone, from) !== offsetAt(zone, to)) starts.push(changeBetween(zone, from, to));
  }
  // Intl does not say what is daylight saving. Clocks that change only once in a year have moved for good.
  const standard = starts.length > 2 ? Math.min(...starts.map((start) => offsetAt(zone, start))) : undefined;
  return starts.map((start) => {
    const offset = offsetAt(zone, start);
    return [start, offset, offset - (standard ?? offset), abbreviationAt(zone, start)];
  });
}

function usualName(name: string): string | null {
  if (!/^[a-z]/i.test(name) || !IANAZone.isValidZone(name)) return null;
  const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions();
  // Intl may answer with an older name of the zone, such as Asia/Calcutta for Asia/Kolkata.
  return timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name;
}

export const zoneRequests = {
  zone_names: () => [...new Set([...Intl.supportedValuesOf("timeZone"), "UTC"])],
  zone_name: (_python: unknown, name: unknown) => usualName(String(name)),
  zone_periods: (_python: unknown, zone: unknown, year: unknown) => periodsOfYear(String(zone), Number(year)),
};

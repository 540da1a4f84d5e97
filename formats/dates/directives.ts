/** The `%` directives of C's `strftime` and `strptime`, in English. */
import { DAY, formatDatetime, parseTime, weekdayOf } from "./index";

const SHORTHANDS: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

const expand = (format: string): string =>
  format.replace(/%(.)/g, (directive, letter: string) => SHORTHANDS[letter] ?? directive);

/** Counts from 0, for the first of January. */
const dayOfYear = (time: number): number => Math.round((time - new Date(time).setUTCMonth(0, 1)) / DAY);

/** The ISO date of a time. A week belongs to the year of its Thursday, and Monday is day 1. */
export function isoCalendar(time: number): [year: number, week: number, weekday: number] {
  const thursday = time + (3 - weekdayOf(time)) * DAY;
  return [new Date(thursday).getUTCFullYear(), Math.floor(dayOfYear(thursday) / 7) + 1, weekdayOf(time) + 1];
}

const digits = (number: number, width = 2): string => String(Math.floor(number)).padStart(width, "0");

/** Formats a time. `offset` is its zone's distance from UTC, in minutes, if it has a zone. */
export function strftime(time: number, format: string, offset?: number): string {
  const [Y, m, d, H, M, S] = formatDatetime(time).split(/\D/);
  const [G, week, u] = isoCalendar(time);
  const day = dayOfYear(time);
  const named = (options: Intl.DateTimeFormatOptions) => () =>
    new Date(time).toLocaleDateString("en-US", { ...options, timeZone: "UTC" });
  const minutes = Math.abs(offset ?? 0);
  const sign = (offset ?? 0) < 0 ? "-" : "+";
  const directives: Record<string, string | number | (() => string)> = {
    Y,
    m,
    d,
    H,
    M,
    S,
    G,
    u,
    y: Y.slice(2),
    e: d.replace(/^0/, " "),
    I: digits(Number(H) % 12 || 12),
    p: Number(H) < 12 ? "AM" : "PM",
    f: digits(new Date(time).getUTCMilliseconds() * 1000, 6),
    s: Math.floor(time / 1000),
    w: u % 7,
    j: digits(day + 1, 3),
    U: digits((day + 7 - (u % 7)) / 7),
    W: digits((day + 8 - u) / 7),
    V: digits(week),
    z: offset === undefined ? "" : sign + digits(minutes / 60) + digits(minutes % 60),
    Z: offset === 0 ? "UTC" : "",
    B: named({ month: "long" }),
    b: named({ month: "short" }),
    A: named({ weekday: "long" }),
    a: named({ weekday: "short" }),
    C: Y.slice(0, 2),
    g: digits(G % 100),
    "%": "%",
  };
  return expand(format).replace(/%(-?)(.)/g, (directive, unpadded: string, letter: string) => {
    const value = directives[letter] ?? directive;
    const text = typeof value === "function" ? value() : String(value);
    // Names of months and days are slow to work out, so each is kept for the rest of the format.
    if (typeof value === "function") directives[letter] = text;
    return unpadded ? text.replace(/^[0 ]+(?=\d)/, "") : text;
  });
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** What the directive with this letter matches at the start of a text. */
function patternFor(letter: string): RegExp {
  if (/[bBaAp]/.test(letter)) return /^\p{L}+/u;
  if (letter === "f") return /^\d+/;
  return letter === "Y" ? /^\d{4}/ : /^\d\d?/;
}

/** Reads a time. It gives undefined when the text does not have that format, or names a day that does not exist. */
export function strptime(text: string, format: string): number | undefined {
  const read: Record<string, string | number> = { Y: 1900, m: 1, d: 1, H: 0, M: "00", S: "00" };
  let rest = text;
  for (const [literal, letter] of expand(format).matchAll(/%([YymdHIMSfbBaAp])|./gs)) {
    const piece = letter ? patternFor(letter).exec(rest)?.[0] : literal;
    if (!piece || !rest.startsWith(piece)) return undefined;
    if (letter) read[letter] = piece.toLowerCase();
    rest = rest.slice(piece.length);
  }
  const monthName = read.B ?? read.b;
  if (monthName) read.m = MONTHS.indexOf(String(monthName).slice(0, 3)) + 1;
  if (read.y) read.Y = Number(read.y) + (Number(read.y) < 69 ? 2000 : 1900);
  if (read.I) read.H = (Number(read.I) % 12) + (read.p === "pm" ? 12 : 0);
  const clock = [read.H, read.M, read.S].map((part) => digits(Number(part))).join(":");
  return rest ? undefined : parseTime(`${read.Y}-${read.m}-${read.d} ${clock}`);
}

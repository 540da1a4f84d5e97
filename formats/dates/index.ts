/** Odoo's dates are `YYYY-MM-DD` and its datetimes `YYYY-MM-DD HH:MM:SS`, in UTC. Times here are milliseconds. */
export const DAY = 86_400_000;

export const formatDate = (time: number): string => new Date(time).toISOString().slice(0, 10);
export const formatDatetime = (time: number): string =>
  new Date(time).toISOString().slice(0, 19).replace("T", " ");

/** Reads a date or a datetime. Undefined when it is malformed, or names a day that does not exist. */
export function parseTime(text: string): number | undefined {
  const match = /^(\d{4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?Z?)?$/.exec(text.trim());
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1).map((part = "") => part.padStart(2, "0"));
  const date = `${year}-${month}-${day}`;
  const time = Date.parse(`${date}T${hour}:${minute}:${second}Z`);
  return !Number.isNaN(time) && formatDate(time) === date ? time : undefined;
}

/** Monday is 0, as in Python. */
export const weekdayOf = (time: number): number => (new Date(time).getUTCDay() + 6) % 7;

/** Moves by whole months to the given day, or to the month's last when it is shorter. */
export function shiftMonths(time: number, months: number, day = new Date(time).getUTCDate()): number {
  const date = new Date(time);
  // Day 0 of the following month is the last day of the one that is wanted.
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

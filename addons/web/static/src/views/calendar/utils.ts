import { DateTime } from "luxon";

/** `firstDay` is 0 for Sunday. */
export function startOfWeek(date: DateTime, firstDay: number): DateTime {
  return date.startOf("day").minus({ days: (date.weekday - firstDay + 7) % 7 });
}

export function getFormattedDateSpan(start: DateTime, end: DateTime): string {
  if (start.hasSame(end, "day")) return start.toLocaleString(DateTime.DATE_FULL);
  return start.until(end).toLocaleString(DateTime.DATE_FULL);
}

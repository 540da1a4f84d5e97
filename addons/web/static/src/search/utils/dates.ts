import { orDomains, type Domain } from "@tyto/formats/domain";
import { serializeDate, serializeDateTime } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { currentName } from "@web/core/versions/profile";
import type { DateTime } from "luxon";
import type { SearchOption } from "../search_types";

export const DEFAULT_INTERVAL = "month";
export const DEFAULT_PERIOD = "month";

export function getIntervalOptions(): SearchOption[] {
  const names = {
    year: _t("Year"),
    quarter: _t("Quarter"),
    month: _t("Month"),
    week: _t("Week"),
    day: _t("Day"),
  };
  return Object.entries(names).map(([id, description]) => ({ id, description, groupNumber: 1 }));
}

/** Longer intervals rank first. */
export function rankInterval(interval: string): number {
  return getIntervalOptions().findIndex(({ id }) => id === interval);
}

export interface Period extends SearchOption {
  unit: "month" | "quarter" | "year";
  start: DateTime;
}

const QUARTERS = ["first_quarter", "second_quarter", "third_quarter", "fourth_quarter"];

export const periodId = (written: string): string => currentName("period", written.trim());

export function getPeriodOptions(now: DateTime): Period[] {
  const recent = (unit: "month" | "year", format: string, groupNumber: number): Period[] =>
    [0, 1, 2].map((ago) => {
      const start = now.minus({ [unit]: ago }).startOf(unit);
      return {
        id: ago ? `${unit}-${ago}` : unit,
        unit,
        start,
        groupNumber,
        description: start.toFormat(format),
      };
    });
  const quarters = QUARTERS.map((id, i): Period => {
    const start = now.startOf("year").plus({ quarters: i });
    return { id, unit: "quarter", start, groupNumber: 1, description: _t("Q%s", i + 1) };
  });
  return [...recent("month", "MMMM", 1), ...quarters.reverse(), ...recent("year", "yyyy", 2)];
}

/** Each chosen month or quarter in each chosen year, or the whole years when no part of one is chosen. */
export function chosenRanges(now: DateTime, ids: string[]): Period[] {
  const chosen = getPeriodOptions(now).filter(({ id }) => ids.includes(id));
  const years = chosen.filter(({ unit }) => unit === "year");
  const parts = chosen.filter(({ unit }) => unit !== "year");
  const ranges = years.flatMap((year) =>
    parts.map((part) => ({
      ...part,
      start: part.start.set({ year: year.start.year }),
      description: `${part.description} ${year.description}`,
    })),
  );
  return (parts.length ? ranges : years).sort((a, b) => a.start.toMillis() - b.start.toMillis());
}

export function rangesDomain(ranges: Period[], fieldName: string, fieldType: string): Domain {
  const serialize = fieldType === "date" ? serializeDate : serializeDateTime;
  return orDomains(
    ...ranges.map(({ start, unit }): Domain => [
      [fieldName, ">=", serialize(start)],
      [fieldName, "<=", serialize(start.endOf(unit))],
    ]),
  );
}

/**
 * The periods that are on after one is toggled. A month or a quarter needs a year: turning on `month` alone gives
 * `["month", "year"]`, and turning the last year off turns everything off. An arch's own option stands alone.
 */
export function togglePeriod(now: DateTime, active: string[], id: string): string[] {
  const options = getPeriodOptions(now);
  const isYear = (other: string): boolean => other.startsWith("year");
  const toggled = options.find((option) => option.id === id);
  if (!toggled) return active.includes(id) ? [] : [id];
  const periods = active.filter((other) => options.some((option) => option.id === other));
  const next = periods.includes(id) ? periods.filter((other) => other !== id) : [...periods, id];
  if (next.some(isYear)) return next;
  const year = options.find((option) => option.unit === "year" && option.start.year === toggled.start.year);
  return periods.includes(id) || !year ? [] : [...next, year.id];
}

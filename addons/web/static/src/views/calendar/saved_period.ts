// A calendar's period and its ticked filters, as history holds them: only where they differ from how it starts.
import { DateTime } from "luxon";
import { asText, asValues, withoutBlanks } from "@web/core/utils/narrow";
import type { Values } from "@web/core/utils/props";
import type { CalendarArch } from "./calendar_arch_parser";
import type { CalendarModel } from "./calendar_model";

export function savePeriod(
  { date, scale, ticks, meta }: CalendarModel,
  arch: CalendarArch,
): Values | undefined {
  const isUsualDay = !meta.context.initial_date && date.hasSame(DateTime.local(), "day");
  return withoutBlanks({
    date: isUsualDay ? undefined : date.toISODate(),
    scale: scale === arch.scale ? undefined : scale,
    ticks,
  });
}

export function readPeriod(saved: unknown, arch: CalendarArch): Values {
  const { date, scale, ticks } = asValues(saved);
  const day = DateTime.fromISO(asText(date) ?? "");
  const ticksByField = Object.entries(asValues(ticks)).map(([name, values]) => [
    name,
    { ...asValues(values) },
  ]);
  return {
    period: withoutBlanks({
      date: day.isValid ? day : undefined,
      scale: arch.scales.find((known) => known === scale),
    }),
    ticks: Object.fromEntries(ticksByField),
  };
}

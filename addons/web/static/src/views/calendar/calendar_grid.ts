import type { CalendarOptions, DateSelectArg, EventInput } from "fullcalendar";
import { Component, onPatched } from "@odoo/owl";
import { localization } from "@web/core/l10n/localization";
import type { Components, PropsOf } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { DateTime } from "luxon";
import { rendererProps, type CalendarRecord, type PartialRecord } from "./calendar_types";
import { useCalendarPopover, useFullCalendar } from "./hooks";

/** What the renderers of all scales share: a FullCalendar that follows the model, in the user's time zone. */
export abstract class CalendarGrid extends Component<PropsOf<typeof rendererProps>, Env> {
  static components: Components;
  static props = rendererProps;

  declare fc: ReturnType<typeof useFullCalendar>;
  declare popover: ReturnType<typeof useCalendarPopover>;

  abstract convertRecordToEvent(record: CalendarRecord): EventInput;

  setup() {
    this.fc = useFullCalendar("fullCalendar", this.options);
    this.popover = useCalendarPopover((this.constructor as typeof CalendarGrid).components.Popover);
    onPatched(() => {
      const { api } = this.fc;
      api.batchRendering(() => {
        api.setOption("weekends", this.showsWeekends);
        // FullCalendar redraws the days only when it is given a new function.
        api.setOption("dayCellClassNames", (day) => this.getDayCellClassNames(day));
        api.gotoDate(this.props.model.date.toISO()!);
        api.refetchEvents();
      });
    });
  }

  private get showsWeekends(): boolean {
    return this.props.isWeekendVisible !== false || this.props.model.scale === "day";
  }

  get options(): CalendarOptions {
    const { model } = this.props;
    const { zoneName, locale } = DateTime.local();
    return {
      locale,
      timeZone: zoneName,
      now: () => DateTime.local().toISO(),
      direction: localization.direction as "ltr" | "rtl",
      firstDay: model.firstDayOfWeek,
      initialDate: model.date.toISO()!,
      headerToolbar: false,
      height: "100%",
      weekends: this.showsWeekends,
      longPressDelay: 500,
      selectable: model.canCreate,
      selectMinDistance: 5,
      select: this.onSelect,
      dayCellClassNames: this.getDayCellClassNames,
      events: (_range, show) => show(this.mapRecordsToEvents()),
    };
  }

  mapRecordsToEvents(): EventInput[] {
    return Object.values(this.props.model.records).map((record) => this.convertRecordToEvent(record));
  }

  /** FullCalendar's all-day events end on the day after their last. */
  protected daysOf({ start, end, isAllDay }: CalendarRecord): { start: string; end: string } {
    const last = isAllDay ? end : DateTime.max(start, end.minus({ seconds: 1 }));
    return { start: start.toISODate()!, end: last.plus({ days: 1 }).toISODate()! };
  }

  fcEventToRecord({
    start,
    end,
    allDay,
  }: {
    start: Date | null;
    end?: Date | null;
    allDay: boolean;
  }): PartialRecord {
    const record = { isAllDay: allDay, start: DateTime.fromJSDate(start!) };
    return end ? { ...record, end: DateTime.fromJSDate(end).minus({ days: allDay ? 1 : 0 }) } : record;
  }

  getDayCellClassNames({ date }: { date: Date }): string[] {
    return this.props.model.unusualDays.includes(DateTime.fromJSDate(date).toISODate()!)
      ? ["o_calendar_disabled"]
      : [];
  }

  async onSelect(selection: DateSelectArg) {
    this.popover.close();
    this.fc.api.unselect();
    await this.props.createRecord(this.fcEventToRecord(selection));
  }
}

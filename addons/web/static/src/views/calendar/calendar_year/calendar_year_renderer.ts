import type {} from "@fullcalendar/multimonth";
import type { CalendarOptions, EventInput } from "fullcalendar";
import type { Components } from "@web/core/utils/props";
import { DateTime } from "luxon";
import { CalendarGrid } from "../calendar_grid";
import type { CalendarRecord } from "../calendar_types";
import { colorAttributes } from "../colors";
import { CalendarYearPopover } from "./calendar_year_popover";

/** Twelve small months, in which a record colours its days. */
export class CalendarYearRenderer extends CalendarGrid {
  static template = "web.CalendarYearRenderer";
  static components: Components = { Popover: CalendarYearPopover };

  get options(): CalendarOptions {
    return {
      ...super.options,
      initialView: "multiMonthYear",
      height: "auto",
      aspectRatio: 1.7,
      multiMonthMinWidth: 210,
      multiMonthMaxColumns: 4,
      dayHeaderFormat: { weekday: "narrow" },
      dateClick: this.onDateClick,
      eventDidMount: ({ el, event }) => {
        el.style.cssText += event.extendedProps.style;
      },
    };
  }

  convertRecordToEvent(record: CalendarRecord): EventInput {
    const { class: color, style } = colorAttributes(record.colorIndex);
    const classNames = ["o_event", color].filter(Boolean);
    return {
      ...this.daysOf(record),
      id: String(record.id),
      allDay: true,
      display: "background",
      classNames,
      style,
    };
  }

  getPopoverProps(date: DateTime, records: CalendarRecord[]): object {
    const { model, createRecord, editRecord, deleteRecord } = this.props;
    return { date, records, model, createRecord, editRecord, deleteRecord };
  }

  openPopover(target: HTMLElement, date: DateTime, records: CalendarRecord[]) {
    this.popover.open(target, this.getPopoverProps(date, records));
  }

  onDateClick({ dateStr, dayEl }: { dateStr: string; dayEl: HTMLElement }) {
    const { model, createRecord } = this.props;
    const date = DateTime.fromISO(dateStr);
    const records = Object.values(model.records).filter((record) => {
      const { start, end } = this.daysOf(record);
      return start <= dateStr && dateStr < end;
    });
    if (records.length) this.openPopover(dayEl, date, records);
    else if (!this.popover.wasOpenAtPress) createRecord({ start: date, isAllDay: true });
  }
}

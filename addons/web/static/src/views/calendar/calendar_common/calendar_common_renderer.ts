import type {} from "@fullcalendar/timegrid";
import type { CalendarOptions, DayHeaderContentArg, EventApi, EventInput, EventMountArg } from "fullcalendar";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import type { Components } from "@web/core/utils/props";
import { renderToString } from "@web/core/utils/render";
import { DateTime } from "luxon";
import { CalendarGrid } from "../calendar_grid";
import type { CalendarRecord, PartialRecord } from "../calendar_types";
import { colorAttributes } from "../colors";
import { CalendarCommonPopover } from "./calendar_common_popover";

const FC_VIEWS = { day: "timeGridDay", week: "timeGridWeek", month: "dayGridMonth", year: "multiMonthYear" };

interface OfEvent {
  event: EventApi;
}

/** The day, the week and the month. */
export class CalendarCommonRenderer extends CalendarGrid {
  static template = "web.CalendarCommonRenderer";
  static eventTemplate = "web.CalendarCommonRenderer.event";
  static headerTemplate = "web.CalendarCommonRendererHeader";
  static components: Components = { Popover: CalendarCommonPopover };

  get options(): CalendarOptions {
    const { model } = this.props;
    return {
      ...super.options,
      initialView: FC_VIEWS[model.scale],
      allDaySlot: model.hasAllDaySlot,
      allDayText: _t("All day").toString(),
      moreLinkContent: ({ num }) => _t("%s more", num).toString(),
      dayMaxEventRows: model.eventLimit || false,
      slotLabelFormat: localization.shortTimeFormat,
      scrollTime: "06:45",
      scrollTimeReset: false,
      snapDuration: "00:15",
      nowIndicator: true,
      selectMirror: true,
      slotEventOverlap: false,
      eventDisplay: "block",
      eventInteractive: true,
      eventStartEditable: model.canEdit,
      eventDurationEditable:
        model.canEdit && Boolean(model.fieldMapping.date_stop ?? model.fieldMapping.date_delay),
      eventResizableFromStart: true,
      eventAllow: this.isDropAllowed,
      selectAllow: this.isSelectionAllowed,
      dateClick: this.onDateClick,
      dayHeaderContent: this.getHeaderHtml,
      eventClassNames: this.eventClassNames,
      eventContent: this.onEventContent,
      eventDidMount: this.onEventDidMount,
      eventClick: this.onEventClick,
      eventDragStart: this.onEventDragStart,
      eventResizeStart: this.onEventDragStart,
      eventDrop: this.onEventDrop,
      eventResize: this.onEventResize,
    };
  }

  private recordOf({ id }: { id?: string }): CalendarRecord | undefined {
    return this.props.model.records[Number(id)];
  }

  /** An event of a day or more would fill its columns, so it joins the all-day ones where there are such. */
  private isShownAllDay({ isAllDay, duration }: CalendarRecord): boolean {
    const { hasAllDaySlot, scale } = this.props.model;
    return isAllDay || (duration >= 24 && (hasAllDaySlot || scale === "month"));
  }

  convertRecordToEvent(record: CalendarRecord): EventInput {
    const allDay = this.isShownAllDay(record);
    const span = allDay ? this.daysOf(record) : { start: record.start.toISO()!, end: record.end.toISO()! };
    return { id: String(record.id), title: record.title, allDay, ...span };
  }

  fcEventToRecord(event: Parameters<CalendarGrid["fcEventToRecord"]>[0] & { id?: string }): PartialRecord {
    const moved = super.fcEventToRecord(event);
    const before = this.recordOf(event);
    if (!before) return moved;
    const { id } = before;
    if (!event.allDay || before.isAllDay || !this.isShownAllDay(before)) return { ...moved, id };
    // Such an event is only drawn as all-day, so each end moves by whole days and keeps its time.
    const days = this.daysOf(before);
    const shift = (end: "start" | "end") =>
      DateTime.fromJSDate(event[end]!).diff(DateTime.fromISO(days[end]), "days");
    return {
      id,
      isAllDay: false,
      start: before.start.plus(shift("start")),
      end: before.end.plus(shift("end")),
    };
  }

  getStartTime(record: CalendarRecord): string {
    return record.start.toFormat(localization.shortTimeFormat);
  }

  getEndTime(record: CalendarRecord): string {
    return record.end.toFormat(localization.shortTimeFormat);
  }

  headerTemplateProps(date: Date) {
    const { scale } = this.props.model;
    const { weekdayShort, weekdayLong, day } = DateTime.fromJSDate(date);
    return { scale, weekdayShort, weekdayLong, day };
  }

  getHeaderHtml({ date, dow }: DayHeaderContentArg) {
    // A month's header stands for a day of the week, and its date means nothing.
    const isMonth = this.props.model.scale === "month";
    const shown = isMonth
      ? DateTime.local()
          .set({ weekday: (dow || 7) as 1 })
          .toJSDate()
      : date;
    const { headerTemplate } = this.constructor as typeof CalendarCommonRenderer;
    return { html: String(renderToString(headerTemplate, this.headerTemplateProps(shown))) };
  }

  eventClassNames({ event }: OfEvent): string[] {
    const record = this.recordOf(event);
    if (!record) return ["o_event"];
    const flags = {
      o_event_hatched: record.isHatched,
      o_event_striked: record.isStriked,
      o_event_oneliner: record.duration <= 0.75,
      o_past_event: (record.isAllDay ? record.end.endOf("day") : record.end) < DateTime.local(),
    };
    const flagged = Object.entries(flags).flatMap(([name, isOn]) => (isOn ? [name] : []));
    return ["o_event", colorAttributes(record.colorIndex).class, ...flagged].filter(Boolean);
  }

  onEventContent({ event }: OfEvent) {
    const record = this.recordOf(event);
    if (!record) return true;
    // During a drag the event has its new times, while the record still has the old ones.
    const shown = { ...record, ...this.fcEventToRecord(event) };
    const context = { ...shown, startTime: this.getStartTime(shown), endTime: this.getEndTime(shown) };
    return {
      html: String(
        renderToString((this.constructor as typeof CalendarCommonRenderer).eventTemplate, context),
      ),
    };
  }

  onEventDidMount({ el, event }: EventMountArg) {
    const record = this.recordOf(event);
    if (!record) return;
    el.dataset.eventId = event.id;
    el.style.cssText += colorAttributes(record.colorIndex).style;
    el.addEventListener("dblclick", () => this.onDblClick({ event }));
  }

  getPopoverProps(record: CalendarRecord): object {
    const { model, createRecord, editRecord, deleteRecord } = this.props;
    return { record, model, createRecord, editRecord, deleteRecord };
  }

  openPopover(target: HTMLElement, record: CalendarRecord) {
    this.popover.open(target, this.getPopoverProps(record));
  }

  onEventClick(info: OfEvent & { el: HTMLElement }) {
    this.onClick(info);
  }

  onClick({ el, event }: OfEvent & { el: HTMLElement }) {
    this.openPopover(el, this.recordOf(event)!);
  }

  onDblClick({ event }: OfEvent) {
    this.popover.close();
    return this.props.editRecord(this.recordOf(event)!);
  }

  onDateClick({ date, allDay, jsEvent }: { date: Date; allDay: boolean; jsEvent: UIEvent }) {
    if (jsEvent.defaultPrevented || this.popover.wasOpenAtPress) return;
    return this.props.createRecord(this.fcEventToRecord({ start: date, allDay }));
  }

  /** A date field cannot hold a time. */
  isDropAllowed({ allDay }: { allDay: boolean }): boolean {
    const { model } = this.props;
    return allDay || !model.isDate(model.fieldMapping.date_start);
  }

  isSelectionAllowed(_selection: { start: Date; end: Date; allDay: boolean }): boolean {
    return this.props.model.canCreate;
  }

  onEventDragStart() {
    this.popover.close();
  }

  onEventDrop({ event }: OfEvent) {
    return this.props.model.updateRecord(this.fcEventToRecord(event), { moved: true });
  }

  onEventResize({ event }: OfEvent) {
    return this.props.model.updateRecord(this.fcEventToRecord(event));
  }
}

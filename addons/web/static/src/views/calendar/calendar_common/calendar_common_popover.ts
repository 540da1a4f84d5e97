import { Component } from "@odoo/owl";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { pick } from "@web/core/utils/objects";
import { required, type Components, type PropsOf } from "@web/core/utils/props";
import { Record } from "@web/model/record";
import { Field } from "../../fields/field";
import type { FieldInfo } from "../../fields/field_types";
import type { RelationalRecord } from "../../fields/standard_field_props";
import { rendererProps, type CalendarRecord } from "../calendar_types";
import { colorAttributes } from "../colors";
import { getFormattedDateSpan } from "../utils";

const props = {
  ...pick(rendererProps, "model", "createRecord", "editRecord", "deleteRecord"),
  record: required<CalendarRecord>(Object),
  close: required<() => void>(Function),
};

/** An event's dates and the fields of the arch, with what can be done to it. */
export class CalendarCommonPopover extends Component<PropsOf<typeof props>> {
  static template = "web.CalendarCommonPopover";
  static subTemplates = {
    popover: "web.CalendarCommonPopover.popover",
    body: "web.CalendarCommonPopover.body",
    footer: "web.CalendarCommonPopover.footer",
  };
  static components: Components = { Field, Record };
  static props = props;

  date: string | null = null;
  dateDuration: string | null = null;
  time: string | null = null;
  timeDuration: string | null = null;

  setup() {
    this.computeDateTimeAndDuration();
  }

  get color() {
    return colorAttributes(this.props.record.colorIndex);
  }

  get activeFields() {
    return this.props.model.activeFields;
  }

  get isEventEditable(): boolean {
    return this.props.model.meta.canEdit;
  }

  get isEventDeletable(): boolean {
    return this.props.model.canDelete;
  }

  get isEventViewable(): boolean {
    return true;
  }

  get hasFooter(): boolean {
    return this.isEventEditable || this.isEventDeletable || this.isEventViewable;
  }

  isInvisible({ invisible }: FieldInfo, record: RelationalRecord): boolean {
    return record.evaluate(invisible);
  }

  computeDateTimeAndDuration() {
    const { start, end, isAllDay, isTimeHidden } = this.props.record;
    if (!isTimeHidden) {
      const length = end.diff(start, ["days", "hours", "minutes"]).mapUnits(Math.round).rescale();
      this.time = [start, end].map((moment) => moment.toFormat(localization.shortTimeFormat)).join(" – ");
      this.timeDuration = length.toHuman() || null;
    }
    if (this.props.model.isDateHidden) return;
    const days = Math.round(end.startOf("day").diff(start.startOf("day"), "days").days) + 1;
    this.date = getFormattedDateSpan(start, end);
    if (isAllDay) this.dateDuration = days > 1 ? _t("%s days", days) : _t("All day");
  }

  onEditEvent(event?: Event) {
    event?.preventDefault();
    this.props.editRecord(this.props.record);
    this.props.close();
  }

  onDeleteEvent(event?: Event) {
    event?.preventDefault();
    this.props.deleteRecord(this.props.record);
    this.props.close();
  }
}

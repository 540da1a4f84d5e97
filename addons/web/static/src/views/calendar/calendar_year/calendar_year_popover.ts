import { Component } from "@odoo/owl";
import { localization } from "@web/core/l10n/localization";
import { sortBy } from "@web/core/utils/arrays";
import { pick } from "@web/core/utils/objects";
import { required, type PropsOf } from "@web/core/utils/props";
import type { DateTime } from "luxon";
import { rendererProps, type CalendarRecord } from "../calendar_types";
import { colorAttributes } from "../colors";

const props = {
  ...pick(rendererProps, "model", "createRecord", "editRecord", "deleteRecord"),
  date: required<DateTime>(),
  records: required<CalendarRecord[]>(Array),
  close: required<() => void>(Function),
};

/** The records of one day. */
export class CalendarYearPopover extends Component<PropsOf<typeof props>> {
  static template = "web.CalendarYearPopover";
  static props = props;

  get rows() {
    return sortBy(this.props.records, "start").map((record) => ({
      record,
      color: colorAttributes(record.colorIndex),
      time: record.isTimeHidden ? "" : record.start.toFormat(localization.shortTimeFormat),
    }));
  }

  onCreateButtonClick() {
    this.props.createRecord({ start: this.props.date, isAllDay: true });
    this.props.close();
  }

  onRecordClick(record: CalendarRecord) {
    this.props.editRecord(record);
    this.props.close();
  }
}

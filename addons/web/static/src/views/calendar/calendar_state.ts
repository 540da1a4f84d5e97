import { Model } from "@web/model/model";
import type { Values } from "@web/core/utils/props";
import type { ActiveFields, Fields } from "@web/model/types";
import type { DateTime } from "luxon";
import type { CalendarArch } from "./calendar_arch_parser";
import type { FilterSection } from "./calendar_filters";
import type { CalendarRecord } from "./calendar_types";

export interface CalendarParams extends CalendarArch {
  resModel: string;
  fields: Fields;
  date?: DateTime;
}

export interface Meta extends CalendarParams {
  date: DateTime;
  firstDayOfWeek: number;
  activeFields: ActiveFields;
  domain: unknown[];
  context: Values;
}

export interface Data {
  range: { start: DateTime; end: DateTime };
  records: Record<number, CalendarRecord>;
  filterSections: Record<string, FilterSection>;
  unusualDays: string[];
}

/** What can be read of a calendar: its settings in `meta`, and what was loaded in `data`. */
export class CalendarState extends Model<CalendarParams> {
  declare meta: Meta;
  declare data: Data;

  get activeFields() {
    return this.meta.activeFields;
  }

  get canCreate() {
    return this.meta.canCreate;
  }

  get canDelete() {
    return this.meta.canDelete;
  }

  get date() {
    return this.meta.date;
  }

  get eventLimit() {
    return this.meta.eventLimit;
  }

  get fieldMapping() {
    return this.meta.fieldMapping;
  }

  get fields() {
    return this.meta.fields;
  }

  get firstDayOfWeek() {
    return this.meta.firstDayOfWeek;
  }

  get formViewId() {
    return this.meta.formViewId;
  }

  get hasEditDialog() {
    return this.meta.hasEditDialog;
  }

  get isDateHidden() {
    return this.meta.isDateHidden;
  }

  get isTimeHidden() {
    return this.meta.isTimeHidden;
  }

  get popoverFieldNodes() {
    return this.meta.popoverFieldNodes;
  }

  get resModel() {
    return this.meta.resModel;
  }

  get scale() {
    return this.meta.scale;
  }

  get scales() {
    return this.meta.scales;
  }

  get showDatePicker() {
    return this.meta.showDatePicker;
  }

  get records(): Data["records"] {
    return this.data.records;
  }

  get filterSections(): FilterSection[] {
    return Object.keys(this.meta.filtersInfo).map((name) => this.data.filterSections[name]);
  }

  get rangeStart(): DateTime {
    return this.data.range.start;
  }

  get rangeEnd(): DateTime {
    return this.data.range.end;
  }

  get unusualDays(): string[] {
    return this.data.unusualDays;
  }

  get canEdit(): boolean {
    return this.meta.canEdit && !this.fields[this.fieldMapping.date_start].readonly;
  }

  get hasAllDaySlot(): boolean {
    return Boolean(this.fieldMapping.all_day) || this.isDate(this.fieldMapping.date_start);
  }

  get hasQuickCreate(): boolean {
    return this.meta.quickCreate;
  }

  get quickCreateFormViewId(): number | false {
    return this.meta.quickCreateViewId;
  }

  isDate(fieldName: string): boolean {
    return this.fields[fieldName].type === "date";
  }
}

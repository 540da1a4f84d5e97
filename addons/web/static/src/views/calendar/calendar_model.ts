import { markUndone } from "@web/core/errors/error_utils";
import { deserializeDate, deserializeDateTime, serializeDate, serializeDateTime } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { ConnectionLostError } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import type { Values } from "@web/core/utils/props";
import { Latest } from "@web/core/utils/concurrency";
import { extractFieldsFromArchInfo } from "@web/model/relational_model/utils";
import { DateTime } from "luxon";
import { colorFilters, loadDynamicFilters, loadSavedFilters, valuesOf } from "./calendar_filters";
import type { Filter, FilterValue } from "./calendar_filters";
import { CalendarState, type CalendarParams, type Data, type Meta } from "./calendar_state";
import type { CalendarRecord, PartialRecord, RawRecord } from "./calendar_types";
import { startOfWeek } from "./utils";

/** The records of one day, week, month or year, and the filters beside them. */
export class CalendarModel extends CalendarState {
  declare private loads: Latest;
  /** What the person ticked, by field and value. It outlives a period in which a value does not occur. */
  declare ticks: Record<string, Record<string, boolean>>;

  setup(params: CalendarParams): void {
    const { activeFields, fields } = extractFieldsFromArchInfo(
      { fieldNodes: params.popoverFieldNodes },
      params.fields,
    );
    const firstDayOfWeek = localization.weekStart % 7;
    this.meta = { domain: [], context: {}, firstDayOfWeek, ...params, activeFields, fields } as Meta;
    this.loads = new Latest();
    this.ticks = {};
  }

  async load(params: Partial<Meta> | object = {}): Promise<void> {
    const { context } = Object.assign(this.meta, params);
    const initial = deserializeDateTime(String(context.initial_date));
    this.meta.date ??= initial.isValid ? initial : DateTime.local();
    const data: Data = { range: this.computeRange(), records: {}, filterSections: {}, unusualDays: [] };
    await this.loads.run(this.updateData(data), () => {
      this.data = data;
      this.notify();
    });
  }

  private serialize(fieldName: string, moment: DateTime): string {
    return (this.isDate(fieldName) ? serializeDate : serializeDateTime)(moment);
  }

  async createRecord(record: PartialRecord): Promise<void> {
    const values = this.buildRawRecord(record);
    await this.orm.create(this.resModel, [values], { context: this.makeContextDefaults(values) });
    await this.load();
  }

  /** A change that fails puts the event back. */
  async updateRecord(record: PartialRecord, options: { moved?: boolean } = {}): Promise<void> {
    const context = { ...this.meta.context, from_ui: true };
    try {
      await this.orm.write(
        this.resModel,
        [record.id!],
        this.buildRawRecord({ ...record, title: undefined }, options),
        { context },
      );
    } catch (error) {
      // Without a connection the load fails too, so the events are also drawn again as they were.
      this.data = { ...this.data };
      this.notify();
      if (!(error instanceof ConnectionLostError)) await this.load();
      throw markUndone(error);
    }
    await this.load();
  }

  async unlinkRecord(id: number): Promise<void> {
    await this.orm.unlink(this.resModel, [id], { context: this.meta.context });
    await this.load();
  }

  async createFilter(fieldName: string, value: number): Promise<void> {
    const { writeResModel, writeFieldName, filterFieldName } = this.meta.filtersInfo[fieldName];
    const values = {
      user_id: user.userId,
      [writeFieldName!]: value,
      ...(filterFieldName && { [filterFieldName]: true }),
    };
    await this.orm.create(writeResModel!, [values]);
    await this.updateFilters(fieldName, { [value]: true, all: false });
  }

  async unlinkFilter(fieldName: string, recordId: number): Promise<void> {
    await this.orm.unlink(this.meta.filtersInfo[fieldName].writeResModel!, [recordId]);
    await this.load();
  }

  async updateFilters(fieldName: string, activeByValue: Record<string, boolean>): Promise<void> {
    const { writeResModel, filterFieldName, filters } = this.data.filterSections[fieldName];
    Object.assign((this.ticks[fieldName] ??= {}), activeByValue);
    for (const { recordId, value } of filterFieldName ? filters : []) {
      const active = activeByValue[String(value)];
      if (recordId && active !== undefined)
        await this.orm.write(writeResModel!, [recordId], { [filterFieldName!]: active });
    }
    await this.load();
  }

  /** When the fields hold times, an all-day event is written as that day's working hours. */
  getAllDayDates(start: DateTime, end: DateTime): [DateTime, DateTime] {
    return [start.startOf("day").set({ hour: 7 }), end.startOf("day").set({ hour: 19 })];
  }

  /** The values to write for a gesture. */
  buildRawRecord(record: PartialRecord, options: { moved?: boolean; duration_hour?: number } = {}): Values {
    const { date_start, date_stop, date_delay, all_day, create_name_field = "name" } = this.fieldMapping;
    const { title, isAllDay = false } = record;
    let start = record.start!;
    let end = record.end?.isValid
      ? record.end
      : start.plus({ hours: isAllDay ? 0 : (options.duration_hour ?? 1) });
    if (isAllDay) [start, end] = this.getAllDayDates(start, end);
    const hours = end.diff(start, "hours").hours;
    const delay = this.isDate(date_start) ? Math.ceil(hours / 24) * 24 : hours;
    return {
      ...(title && { [create_name_field]: title }),
      ...(all_day && { [all_day]: isAllDay }),
      ...(date_stop && { [date_stop]: this.serialize(date_stop, end) }),
      ...(date_delay && !(options.moved && this.isDate(date_start)) && { [date_delay]: delay }),
      [date_start]: this.serialize(date_start, start),
    };
  }

  makeContextDefaults(values: Values): Values {
    const defaults = Object.entries(values).map(([name, value]) => [`default_${name}`, value]);
    return { ...this.meta.context, ...Object.fromEntries(defaults) };
  }

  /** A month shows six whole weeks. */
  computeRange(): Data["range"] {
    const { date, scale, firstDayOfWeek } = this.meta;
    if (scale === "day" || scale === "year") return { start: date.startOf(scale), end: date.endOf(scale) };
    const start = startOfWeek(scale === "month" ? date.startOf("month") : date, firstDayOfWeek);
    return { start, end: start.plus({ days: scale === "month" ? 41 : 6 }).endOf("day") };
  }

  computeDomain(data: Data): unknown[] {
    return [...this.meta.domain, ...this.computeRangeDomain(data), ...this.computeFiltersDomain(data)];
  }

  computeRangeDomain({ range }: Data): unknown[] {
    const { date_start, date_stop, date_delay } = this.fieldMapping;
    const isAfterStart = (name: string) => [name, ">=", this.serialize(name, range.start)];
    const startsInTime = [date_start, "<=", this.serialize(date_start, range.end)];
    if (date_stop) return [startsInTime, "|", isAfterStart(date_stop), isAfterStart(date_start)];
    // A domain cannot add a duration to a date.
    return date_delay ? [startsInTime] : [startsInTime, isAfterStart(date_start)];
  }

  computeFiltersDomain({ filterSections }: Data): unknown[] {
    return Object.values(filterSections).flatMap(({ fieldName, filters }) => {
      const values = filters.filter(({ active }) => active).map(({ value }) => value);
      return values.includes("all") ? [] : [[fieldName, "in", values]];
    });
  }

  /**
   * Saved filters go into the search's domain. Dynamic ones are made from the records that it found, and hide
   * some of them.
   */
  async updateData(data: Data): Promise<void> {
    const infos = Object.values(this.meta.filtersInfo);
    for (const info of infos.filter(({ writeResModel }) => writeResModel))
      await this.addSection(data, info.fieldName, await loadSavedFilters(this.orm, info));
    [data.records, data.unusualDays] = await Promise.all([
      this.loadRecords(data),
      this.loadUnusualDays(data),
    ]);
    const found = Object.values(data.records);
    const raws = found.map(({ rawRecord }) => rawRecord);
    for (const info of infos) {
      const { fieldName, writeResModel } = info;
      const field = this.fields[fieldName];
      if (!writeResModel)
        await this.addSection(data, fieldName, await loadDynamicFilters(this.orm, info, field, raws));
      const filters = new Map<FilterValue, Filter>(
        data.filterSections[fieldName].filters.map((one) => [one.value, one]),
      );
      for (const record of found) {
        const shownBy = valuesOf(field, record.rawRecord[fieldName])
          .map((value) => filters.get(value))
          .find((one) => one?.active);
        if (!shownBy && !writeResModel) delete data.records[record.id];
        if (shownBy && fieldName === this.fieldMapping.color) record.colorIndex = shownBy.colorIndex;
      }
    }
  }

  private async addSection(data: Data, fieldName: string, filters: Filter[]): Promise<void> {
    for (const filter of filters)
      filter.active = this.ticks[fieldName]?.[String(filter.value)] ?? filter.active;
    const section = (data.filterSections[fieldName] = { ...this.meta.filtersInfo[fieldName], filters });
    await colorFilters(this.orm, section, fieldName === this.fieldMapping.color);
  }

  fetchUnusualDays({ range }: Data): Promise<Record<string, boolean>> {
    const args = [range.start, range.end].map(serializeDateTime);
    return this.orm.call(this.resModel, "get_unusual_days", args, { context: this.meta.context });
  }

  async loadUnusualDays(data: Data): Promise<string[]> {
    const days = this.meta.showUnusualDays ? await this.fetchUnusualDays(data) : {};
    return Object.keys(days).filter((day) => days[day]);
  }

  fetchRecords(data: Data): Promise<RawRecord[]> {
    const { fieldNames, context } = this.meta;
    return this.orm.searchRead(this.resModel, this.computeDomain(data), fieldNames, { context });
  }

  async loadRecords(data: Data): Promise<Data["records"]> {
    const records = (await this.fetchRecords(data)).map((raw) => this.normalizeRecord(raw));
    return Object.fromEntries(
      records.filter(({ end }) => end >= data.range.start).map((one) => [one.id, one]),
    );
  }

  normalizeRecord(rawRecord: RawRecord): CalendarRecord {
    const { date_start, date_stop, date_delay, all_day, color, create_name_field } = this.fieldMapping;
    const read = (name: string) =>
      (this.isDate(name) ? deserializeDate : deserializeDateTime)(rawRecord[name] as string);
    const isAllDay = this.isDate(date_start) || Boolean(all_day && rawRecord[all_day]);
    const start = read(date_start);
    const delay = Number(date_delay && rawRecord[date_delay]) || 1;
    const byDelay = start.plus({ hours: delay, seconds: isAllDay ? -1 : 0 });
    const end = DateTime.max(start, date_stop && rawRecord[date_stop] ? read(date_stop) : byDelay);
    const name = create_name_field && rawRecord[create_name_field];
    return {
      rawRecord,
      isAllDay,
      start,
      end,
      id: rawRecord.id,
      title: String((Array.isArray(name) ? name[1] : name) || rawRecord.display_name || ""),
      startType: this.fields[date_start].type,
      endType: this.fields[date_stop ?? date_start].type,
      duration: end.diff(start, "hours").hours,
      colorIndex: color && valuesOf(this.fields[color], rawRecord[color])[0],
      isHatched: Boolean(rawRecord.is_hatched),
      isStriked: Boolean(rawRecord.is_striked),
      isTimeHidden: this.isTimeHidden || isAllDay,
    };
  }
}

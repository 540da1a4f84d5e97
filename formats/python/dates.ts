import { DAY, formatDate, formatDatetime, weekdayOf } from "../dates";
import { isoCalendar, strftime } from "../dates/directives";
import { toText } from "./text";
import { asFloat, asNamedTuple, fail, own, PyFunction, PyObject, toNumber, type Dict } from "./values";
import { MINUTE, PyZone, USER_ZONE } from "./zones";

export const PARTS = ["year", "month", "day", "hour", "minute", "second"];

export function partsOf(time: number): number[] {
  const at = new Date(time);
  return [
    at.getUTCFullYear(),
    at.getUTCMonth() + 1,
    at.getUTCDate(),
    at.getUTCHours(),
    at.getUTCMinutes(),
    at.getUTCSeconds(),
  ];
}

export function timeOf(parts: number[]): number {
  const [year, month, day, hour = 0, minute = 0, second = 0] = parts;
  const time = new Date(Date.UTC(2000, 0, 1, hour, minute, second)).setUTCFullYear(year, month - 1, day);
  return partsOf(time).every((part, index) => part === (parts[index] ?? 0))
    ? time
    : fail("There is no such date.");
}

/** A `time`, kept as the milliseconds since midnight. */
export class PyTime extends PyObject {
  constructor(readonly time: number) {
    super();
  }

  override attribute(name: string): unknown {
    if (name === "strftime") return (format: unknown) => strftime(this.time, toText(format));
    return partsOf(this.time)[PARTS.indexOf(name)];
  }

  override comparable(): string {
    return String(this);
  }

  override toString(): string {
    return strftime(this.time, "%T");
  }
}

/** Python's `toordinal()` of 1 January 1970. It counts days from 1 January of year 1. */
const EPOCH_ORDINAL = 719_163;

/** A `date` or a `datetime`, kept as the milliseconds at which a UTC clock shows the same digits. */
export class PyDate extends PyObject {
  override readonly type: string;

  /** `offset` is in minutes ahead of UTC. A naive datetime has none. */
  constructor(
    readonly time: number,
    readonly hasTime: boolean,
    readonly offset?: number,
  ) {
    super();
    const year = new Date(time).getUTCFullYear();
    if (!(year >= 1 && year <= 9999)) fail("The date is out of range.");
    if (!hasTime) this.time = Math.floor(time / DAY) * DAY;
    this.type = hasTime ? "datetime" : "date";
  }

  get utc(): number {
    return this.time - (this.offset ?? 0) * MINUTE;
  }

  at(time: number): PyDate {
    return new PyDate(time, this.hasTime, this.offset);
  }

  /** The same digits, on the clock of `zone`. Given anything but a zone, the result is naive. */
  placedIn(zone: unknown): PyDate {
    return new PyDate(
      this.time,
      this.hasTime,
      zone instanceof PyZone ? zone.offsetShowing(this.time) : undefined,
    );
  }

  /** The same moment, on the clock of `zone`. */
  inZone(zone: PyZone): PyDate {
    const offset = zone.offsetAt(this.utc);
    return new PyDate(this.utc + offset * MINUTE, true, offset);
  }

  override attribute(name: string): unknown {
    const { time } = this;
    if (PARTS.includes(name)) return partsOf(time)[PARTS.indexOf(name)];
    const replace = (args: unknown[], keywords: Dict) => {
      const parts = partsOf(time).map((part, index) =>
        toNumber(args[index] ?? keywords[PARTS[index]] ?? part),
      );
      const replaced = this.at(timeOf(parts));
      return "tzinfo" in keywords ? replaced.placedIn(keywords.tzinfo) : replaced;
    };
    const methods = {
      strftime: (format: unknown) => strftime(time, toText(format), this.offset),
      isoformat: (separator = "T") => String(this).replace(" ", separator),
      isocalendar: () => asNamedTuple(isoCalendar(time), ["year", "week", "weekday"]),
      date: () => new PyDate(time, false),
      time: this.hasTime ? () => new PyTime(time - Math.floor(time / DAY) * DAY) : undefined,
      weekday: () => weekdayOf(time),
      isoweekday: () => weekdayOf(time) + 1,
      toordinal: () => Math.floor(time / DAY) + EPOCH_ORDINAL,
      timestamp: () => asFloat(this.utc / 1000),
      astimezone: (zone: unknown) => this.inZone(zone instanceof PyZone ? zone : USER_ZONE),
      to_utc: () => new PyDate(this.placedIn(USER_ZONE).utc, true),
      replace: new PyFunction(replace),
    };
    return own<unknown>(methods, name);
  }

  /** Records hold dates as these strings, so a date can be compared with a field's value. */
  override comparable(): string {
    return this.toJSON();
  }

  override toString(): string {
    if (!this.hasTime) return formatDate(this.time);
    const offset = this.offset === undefined ? "" : strftime(0, "%z", this.offset).replace(/..$/, ":$&");
    return formatDatetime(this.time) + offset;
  }

  toJSON(): string {
    return this.hasTime ? formatDatetime(this.utc) : formatDate(this.time);
  }
}

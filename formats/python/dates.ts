import { DAY, formatDate, formatDatetime, shiftMonths, strftime, weekdayOf } from "../dates";
import { fail, own, PyFunction, PyObject, toNumber, toText, type Dict } from "./values";

const UNITS = {
  weeks: 7 * DAY,
  days: DAY,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};
export const PARTS = ["year", "month", "day", "hour", "minute", "second"];

function partsOf(time: number): number[] {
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

/** A `timedelta` or a `relativedelta`: months and milliseconds to add, and parts to set. */
export class PyDelta extends PyObject {
  constructor(
    readonly length: number,
    readonly months = 0,
    readonly fixed: Dict = {},
  ) {
    super();
  }

  static from(keywords: Dict): PyDelta {
    const amount = (name: string) => toNumber(keywords[name] ?? 0);
    const length = Object.entries(UNITS).reduce((total, [name, unit]) => total + amount(name) * unit, 0);
    return new PyDelta(length, amount("years") * 12 + amount("months"), keywords);
  }

  times(factor: number): PyDelta {
    return new PyDelta(this.length * factor, this.months * factor, this.fixed);
  }

  addTo(date: PyDate): PyDate {
    const [year, month, day, ...clock] = partsOf(date.time).map((part, i) =>
      toNumber(this.fixed[PARTS[i]] ?? part),
    );
    let time = shiftMonths(timeOf([year, month, 1, ...clock]), this.months, day) + this.length;
    const { weekday } = this.fixed;
    if (weekday !== undefined && weekday !== null) {
      const [target, nth] = (Array.isArray(weekday) ? weekday : [weekday, 1]).map(toNumber);
      const direction = nth < 0 ? -1 : 1;
      const gap = ((((target - weekdayOf(time)) * direction) % 7) + 7) % 7;
      time += direction * (gap + (Math.abs(nth) - 1) * 7) * DAY;
    }
    const setsClock = PARTS.slice(3).some((part) => part in this.fixed);
    return new PyDate(time, date.hasTime || setsClock || time % DAY !== 0);
  }

  override attribute(name: string): unknown {
    const days = Math.floor(this.length / DAY);
    const seconds = Math.floor((this.length - days * DAY) / 1000);
    return own({ days, seconds, total_seconds: () => this.length / 1000 }, name);
  }

  override operate(operator: string, other: unknown, reflected: boolean): unknown {
    if (operator === "*" && typeof other === "number") return this.times(other);
    if (operator === "/" && typeof other === "number" && other && !reflected) return this.times(1 / other);
    if (other instanceof PyDate && operator === "+") return this.addTo(other);
    if (other instanceof PyDate && operator === "-" && reflected) return this.times(-1).addTo(other);
    if (!(other instanceof PyDelta) || (operator !== "+" && operator !== "-")) return undefined;
    const { length, months, fixed } = other.times(operator === "+" ? 1 : -1);
    return new PyDelta(this.length + length, this.months + months, { ...this.fixed, ...fixed });
  }

  override comparable(): number {
    return this.length + this.months * 30 * DAY;
  }

  override isTruthy(): boolean {
    return this.comparable() !== 0;
  }

  override toString(): string {
    return `${this.comparable() / DAY} days`;
  }
}

/** A `date` or a naive `datetime`, kept as the milliseconds at which a UTC clock shows it. */
export class PyDate extends PyObject {
  constructor(
    readonly time: number,
    readonly hasTime: boolean,
  ) {
    super();
    const year = new Date(time).getUTCFullYear();
    if (!(year >= 1 && year <= 9999)) fail("The date is out of range.");
    if (!hasTime) this.time = Math.floor(time / DAY) * DAY;
  }

  override attribute(name: string): unknown {
    const { time, hasTime } = this;
    if (PARTS.includes(name)) return partsOf(time)[PARTS.indexOf(name)];
    const replace = (_: unknown, keywords: Dict) =>
      new PyDate(
        timeOf(partsOf(time).map((part, index) => toNumber(keywords[PARTS[index]] ?? part))),
        hasTime,
      );
    const methods = {
      strftime: (format: unknown) => strftime(time, toText(format)),
      isoformat: () => String(this).replace(" ", "T"),
      date: () => new PyDate(time, false),
      weekday: () => weekdayOf(time),
      isoweekday: () => weekdayOf(time) + 1,
      to_utc: () => new PyDate(time + new Date(time).getTimezoneOffset() * 60_000, true),
      replace: new PyFunction(replace),
    };
    return own<unknown>(methods, name);
  }

  override operate(operator: string, other: unknown): unknown {
    return operator === "-" && other instanceof PyDate ? new PyDelta(this.time - other.time) : undefined;
  }

  /** Records hold dates as these strings, so the two compare. */
  override comparable(): string {
    return String(this);
  }

  override toString(): string {
    return this.hasTime ? formatDatetime(this.time) : formatDate(this.time);
  }

  toJSON(): string {
    return String(this);
  }
}

import { DAY, shiftMonths, weekdayOf } from "../dates";
import { strftime } from "../dates/directives";
import { PARTS, partsOf, PyDate, timeOf } from "./dates";
import { asFloat, fail, isNumeric, own, PyObject, toNumber, type Dict } from "./values";

/** The length of each unit in milliseconds, in the order of `timedelta`'s arguments. */
export const UNITS = {
  days: DAY,
  seconds: 1000,
  microseconds: 0.001,
  milliseconds: 1,
  minutes: 60_000,
  hours: 3_600_000,
  weeks: 7 * DAY,
};
const RELATIVE_ARGUMENTS = [...PARTS, "years", "months", "weekday", "microsecond"];

function lengthOf(keywords: Dict, otherNames: string[] = []): number {
  let length = 0;
  for (const [name, amount] of Object.entries(keywords)) {
    const unit = own(UNITS, name) ?? (otherNames.includes(name) ? 0 : fail(`There is no argument ${name}.`));
    if (unit) length += toNumber(amount ?? 0) * unit;
  }
  return length;
}

/** A `timedelta`, of `length` milliseconds. */
export class PyDelta extends PyObject {
  override readonly type: string = "timedelta";

  constructor(readonly length: number) {
    super();
  }

  static from(keywords: Dict): PyDelta {
    return new PyDelta(lengthOf(keywords));
  }

  times(factor: number): PyDelta {
    return new PyDelta(this.length * factor);
  }

  /** A date takes only the whole days, so a few hours less is the same date. */
  addTo(date: PyDate, sign = 1): PyDate {
    return date.at(date.time + sign * (date.hasTime ? this.length : Math.floor(this.length / DAY) * DAY));
  }

  override attribute(name: string): unknown {
    const days = Math.floor(this.length / DAY);
    const seconds = Math.floor((this.length - days * DAY) / 1000);
    return own({ days, seconds, total_seconds: () => asFloat(this.length / 1000) }, name);
  }

  override operate(operator: string, other: unknown, reflected: boolean): unknown {
    const sign = own({ "+": 1, "-": -1 }, operator) ?? 0;
    // A delta can be added to a date from either side, but only subtracted from it.
    if (other instanceof PyDate) return sign > 0 || (sign && reflected) ? this.addTo(other, sign) : undefined;
    if (other instanceof PyDelta && sign) return this.plus(other.times(sign));
    if (operator === "*" && isNumeric(other)) return this.times(toNumber(other));
    const divisor = other instanceof PyDelta ? other.length : isNumeric(other) && toNumber(other);
    if (!divisor || reflected || !operator.startsWith("/")) return undefined;
    if (isNumeric(other)) return this.times(1 / divisor);
    return operator === "/" ? asFloat(this.length / divisor) : Math.floor(this.length / divisor);
  }

  plus(other: PyDelta): PyDelta {
    return other instanceof PyRelativeDelta ? other.plus(this) : new PyDelta(this.length + other.length);
  }

  override comparable(): number {
    return this.length;
  }

  override isTruthy(): boolean {
    return this.comparable() !== 0;
  }

  override toString(): string {
    const days = Math.floor(this.length / DAY);
    const clock = strftime(this.length - days * DAY, this.length % 1000 ? "%-H:%M:%S.%f" : "%-H:%M:%S");
    return days ? `${days} day${Math.abs(days) > 1 ? "s" : ""}, ${clock}` : clock;
  }
}

/** A `relativedelta`: months and milliseconds to add, and parts to set. */
export class PyRelativeDelta extends PyDelta {
  override readonly type = "relativedelta";

  constructor(
    length: number,
    readonly months: number,
    readonly fixed: Dict = {},
  ) {
    super(length);
  }

  static override from(keywords: Dict): PyRelativeDelta {
    const months = toNumber(keywords.years ?? 0) * 12 + toNumber(keywords.months ?? 0);
    return new PyRelativeDelta(lengthOf(keywords, RELATIVE_ARGUMENTS), months, keywords);
  }

  /** The whole months from `start` to `end`, and the rest. */
  static between(end: PyDate, start: PyDate): PyRelativeDelta {
    const [toYear, toMonth] = partsOf(end.time);
    const [fromYear, fromMonth] = partsOf(start.time);
    const direction = Math.sign(end.time - start.time);
    let months = (toYear - fromYear) * 12 + toMonth - fromMonth;
    if ((end.time - shiftMonths(start.time, months)) * direction < 0) months -= direction;
    return new PyRelativeDelta(end.time - shiftMonths(start.time, months), months);
  }

  override times(factor: number): PyDelta {
    return new PyRelativeDelta(this.length * factor, this.months * factor, this.fixed);
  }

  override addTo(date: PyDate, sign = 1): PyDate {
    const [year, month, day, ...clock] = partsOf(date.time).map((part, index) =>
      toNumber(this.fixed[PARTS[index]] ?? part),
    );
    let time = shiftMonths(timeOf([year, month, 1, ...clock]), sign * this.months, day) + sign * this.length;
    const { weekday } = this.fixed;
    if (weekday !== undefined && weekday !== null) {
      // The weekday is a number, or `MO`, which has one as an attribute, or `MO(-1)`, which is `[0, -1]`.
      const named = weekday instanceof PyObject && [weekday.attribute("weekday"), 1];
      const [target, nth = 1] = [named || weekday].flat().map(toNumber);
      const direction = nth < 0 ? -1 : 1;
      const gap = ((((target - weekdayOf(time)) * direction) % 7) + 7) % 7;
      time += direction * (gap + (Math.abs(nth) - 1) * 7) * DAY;
    }
    const setsClock = PARTS.slice(3).some((part) => part in this.fixed);
    return new PyDate(time, date.hasTime || setsClock || time % DAY !== 0, date.offset);
  }

  override attribute(name: string): unknown {
    const { months, length } = this;
    const amounts = {
      years: months / 12,
      months: months % 12,
      weeks: length / UNITS.weeks,
      days: length / DAY,
      hours: (length / UNITS.hours) % 24,
      minutes: (length / UNITS.minutes) % 60,
      seconds: (length / 1000) % 60,
    };
    const amount = own(amounts, name);
    return amount === undefined ? undefined : Math.trunc(amount) || 0;
  }

  override plus(other: PyDelta): PyDelta {
    const { months = 0, fixed } = other as Partial<PyRelativeDelta>;
    return new PyRelativeDelta(this.length + other.length, this.months + months, { ...this.fixed, ...fixed });
  }

  override comparable(): number {
    return this.length + this.months * 30 * DAY;
  }
}

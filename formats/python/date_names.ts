// The names through which an expression reaches dates: `datetime`, `relativedelta`, `context_today` and so on.
import { DAY, formatDate, formatDatetime, parseTime } from "../dates";
import { strftime, strptime } from "../dates/directives";
import { PARTS, PyDate, PyTime, timeOf } from "./dates";
import { PyDelta, PyRelativeDelta, UNITS } from "./deltas";
import { formatValue, toText } from "./text";
import { fail, PyFunction, toNumber, type Dict } from "./values";
import { PyZone, USER_ZONE } from "./zones";

const notADate = (value: unknown) => fail(`${formatValue(value)} is not a date.`);

/** A date, or the string that a record holds for one. */
export function toPyDate(value: unknown, hasTime: boolean): PyDate {
  const time = value instanceof PyDate ? value.time : parseTime(toText(value));
  return new PyDate(time ?? notADate(value), hasTime);
}

const numbersOf = (names: string[], args: unknown[], keywords: Dict): number[] =>
  names.map((name, index) => toNumber(args[index] ?? keywords[name] ?? 0));

const timedelta = new PyFunction(
  (args, keywords) =>
    PyDelta.from({
      ...Object.fromEntries(Object.keys(UNITS).map((unit, index) => [unit, args[index]])),
      ...keywords,
    }),
  {},
  "timedelta",
);

const timeOfDay = new PyFunction(
  (args, keywords) => new PyTime(timeOf([1970, 1, 1, ...numbersOf(PARTS.slice(3), args, keywords)])),
  { min: new PyTime(0), max: new PyTime(DAY - 1) },
);

const makeRelative: PyFunction["call"] = ([end, start], keywords) =>
  end && start
    ? PyRelativeDelta.between(toPyDate(end, true), toPyDate(start, true))
    : PyRelativeDelta.from(keywords);

const weekdays = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"].map((name, weekday) => [
  name,
  new PyFunction(([nth]) => [weekday, nth], { weekday }),
]);

// One value serves as the module and as its class.
const relativedelta = new PyFunction(makeRelative, {
  relativedelta: new PyFunction(makeRelative),
  ...Object.fromEntries(weekdays),
});

/** The names that tell the time, on the clock of a zone: the user's in the client, and UTC on a server. */
export function clockNames(zone: PyZone): { datetime: PyFunction; date: PyFunction; time: Dict } {
  function at(utc: number, given?: unknown): PyDate {
    const moment = new PyDate(utc, true, 0);
    return given instanceof PyZone ? moment.inZone(given) : new PyDate(moment.inZone(zone).time, true);
  }

  function dateClass(hasTime: boolean, members: Dict): PyFunction {
    const construct: PyFunction["call"] = (args, keywords) =>
      new PyDate(timeOf(numbersOf(PARTS, args, keywords)), hasTime).placedIn(keywords.tzinfo);
    const common = {
      today: () => toPyDate(at(Date.now()), hasTime),
      fromisoformat: (text: unknown) => toPyDate(text, hasTime),
      fromtimestamp: (seconds: unknown) => toPyDate(at(toNumber(seconds) * 1000), hasTime),
      strftime: (value: unknown, format: unknown) => strftime(toPyDate(value, true).time, toText(format)),
      min: toPyDate("0001-01-01", hasTime),
      max: toPyDate("9999-12-31 23:59:59", hasTime),
    };
    return new PyFunction(construct, { ...common, ...members }, hasTime ? "datetime" : "date");
  }

  const date = dateClass(false, {});
  const members: Dict = {
    now: new PyFunction(([given], { tz = given }) => at(Date.now(), tz)),
    utcnow: () => new PyDate(Date.now(), true),
    strptime: (text: unknown, format: unknown) =>
      new PyDate(strptime(toText(text), toText(format)) ?? notADate(text), true),
    combine: (day: unknown, clock: unknown) =>
      new PyDate(toPyDate(day, false).time + (clock instanceof PyTime ? clock.time : 0), true),
  };
  return {
    date,
    // Views mean the module by `datetime`, and data files mean the class, so one value serves as both.
    datetime: dateClass(true, {
      ...members,
      datetime: dateClass(true, members),
      date,
      time: timeOfDay,
      timedelta,
    }),
    time: {
      strftime: (format: unknown) => strftime(at(Date.now()).time, toText(format)),
      time: () => Date.now() / 1000,
    },
  };
}

const userToday = () => toPyDate(new PyDate(Date.now(), true, 0).inZone(USER_ZONE), false);

export const dateNames: Dict = {
  ...clockNames(USER_ZONE),
  context_today: userToday,
  timedelta,
  relativedelta,
  dateutil: { relativedelta },
  get current_date() {
    return formatDate(userToday().time);
  },
  get today() {
    return formatDate(userToday().time);
  },
  get now() {
    return formatDatetime(Date.now());
  },
};

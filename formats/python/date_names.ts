import { formatDate, formatDatetime, parseTime, strftime } from "../dates";
import { PARTS, PyDate, PyDelta, timeOf } from "./dates";
import { fail, formatValue, PyFunction, toNumber, toText, type Dict } from "./values";

const localNow = () => Date.now() - new Date().getTimezoneOffset() * 60_000;

/** A date, or the string that a record holds for one. */
export function toPyDate(value: unknown, hasTime: boolean): PyDate {
  const time = value instanceof PyDate ? value.time : parseTime(toText(value));
  return new PyDate(time ?? fail(`${formatValue(value)} is not a date.`), hasTime);
}

function dateClass(hasTime: boolean, members: Dict): PyFunction {
  const construct = (args: unknown[], keywords: Dict) =>
    new PyDate(timeOf(PARTS.map((part, index) => toNumber(args[index] ?? keywords[part] ?? 0))), hasTime);
  const parse = (text: unknown) => toPyDate(text, hasTime);
  return new PyFunction(construct, {
    today: () => new PyDate(localNow(), hasTime),
    fromisoformat: parse,
    ...members,
  });
}

const date = dateClass(false, {});
const timedelta = new PyFunction(([days, seconds], keywords) => PyDelta.from({ days, seconds, ...keywords }));
const timeOfDay = new PyFunction(([hours, minutes, seconds]) => PyDelta.from({ hours, minutes, seconds }), {
  min: new PyDelta(0),
  max: PyDelta.from({ days: 1, seconds: -1 }),
});

const datetimeMembers: Dict = {
  now: () => new PyDate(localNow(), true),
  utcnow: () => new PyDate(Date.now(), true),
  strptime: (text: unknown) => toPyDate(text, true),
  combine: (day: unknown, clock: unknown) =>
    new PyDate(toPyDate(day, false).time + (clock instanceof PyDelta ? clock.length : 0), true),
};
// Views mean the module by `datetime`, and data files mean the class, so one value serves as both.
const datetime = dateClass(true, {
  ...datetimeMembers,
  datetime: dateClass(true, datetimeMembers),
  date,
  time: timeOfDay,
  timedelta,
});

const makeDelta = (_: unknown, keywords: Dict) => PyDelta.from(keywords);
const relativedelta = new PyFunction(makeDelta, { relativedelta: new PyFunction(makeDelta) });

export const dateNames: Dict = {
  context_today: () => new PyDate(localNow(), false),
  datetime,
  date,
  timedelta,
  relativedelta,
  dateutil: { relativedelta },
  time: {
    strftime: (format: unknown) => strftime(Date.now(), toText(format)),
    time: () => Date.now() / 1000,
  },
  get current_date() {
    return formatDate(localNow());
  },
  get today() {
    return formatDate(localNow());
  },
  get now() {
    return formatDatetime(Date.now());
  },
};

import { DateTime } from "luxon";
import { defineMock, UserError, type Domain, type Env, type Recordset } from "tyto-web/mock";

/** What a prefix or a suffix may name, as in `%(year)s`, with its format for Luxon. */
const DATE_PARTS: Record<string, string> = {
  year: "yyyy",
  y: "yy",
  month: "MM",
  day: "dd",
  doy: "ooo",
  woy: "WW",
  h24: "HH",
  h12: "hh",
  min: "mm",
  sec: "ss",
};

function dayOf(env: Env, given: unknown): DateTime {
  if (DateTime.isDateTime(given)) return given;
  const zone = env.timeZone;
  const time = given ? DateTime.fromSQL(String(given), { zone }) : DateTime.fromMillis(Date.now(), { zone });
  return time.setLocale("en-US");
}

function fillIn(sequence: Recordset, pattern: unknown, day: DateTime, rangeStart: DateTime): string {
  return String(pattern || "").replace(
    /%%|%\((range_|current_)?(\w+)\)s/g,
    (_, kind?: string, part?: string) => {
      if (!part) return "%";
      const time = { range_: rangeStart, current_: dayOf(sequence.env, undefined) }[kind ?? ""] ?? day;
      if (part === "weekday") return String(time.weekday % 7);
      if (Object.hasOwn(DATE_PARTS, part)) return time.toFormat(DATE_PARTS[part]);
      throw new UserError(`The sequence ${sequence.name} names %(${part})s, which is no part of a date.`);
    },
  );
}

function rangesOf(sequence: Recordset, terms: Domain, order?: string): Recordset {
  const domain: Domain = [["sequence_id", "=", sequence.id], ...terms];
  return sequence.env.model("ir.sequence.date_range").search(domain, { order, limit: 1 });
}

/** A range for the year of that day, less what the ranges before and after the day already count. */
function createRange(sequence: Recordset, day: DateTime): Recordset {
  const { env } = sequence;
  const before = rangesOf(sequence, [["date_to", "<=", day.toISODate()]], "date_to desc");
  const after = rangesOf(sequence, [["date_from", ">=", day.toISODate()]], "date_from");
  const starts = before.length ? [dayOf(env, before.date_to).plus({ days: 1 })] : [];
  const ends = after.length ? [dayOf(env, after.date_from).minus({ days: 1 })] : [];
  return env.model("ir.sequence.date_range").create({
    sequence_id: sequence.id,
    date_from: DateTime.max(day.startOf("year"), ...starts).toISODate(),
    date_to: DateTime.min(day.endOf("year"), ...ends).toISODate(),
  });
}

/** The range that counts the numbers of that day. A day that has none yet gets one. */
function rangeFor(sequence: Recordset, day: DateTime): Recordset {
  const date = day.toISODate();
  const found = rangesOf(sequence, [
    ["date_from", "<=", date],
    ["date_to", ">=", date],
  ]);
  return found.length ? found : (sequence.call("_create_date_range_seq", { date: day }) as Recordset);
}

function takeNext(sequence: Recordset, date: unknown): string {
  const { env } = sequence;
  const day = dayOf(env, env.context.ir_sequence_date);
  const counter = sequence.use_date_range ? rangeFor(sequence, date ? dayOf(env, date) : day) : sequence;
  const rangeStart = sequence.use_date_range ? dayOf(env, counter.date_from) : day;
  const number = counter.get<number>("number_next");
  counter.number_next = number + sequence.get<number>("number_increment");
  const [prefix, suffix] = [sequence.prefix, sequence.suffix].map((text) =>
    fillIn(sequence, text, day, rangeStart),
  );
  return prefix + String(number).padStart(sequence.get("padding"), "0") + suffix;
}

export default defineMock({
  models: {
    "ir.sequence": {
      compute: {
        number_next_actual: {
          depends: ["number_next"],
          get: (sequence) => sequence.number_next,
          set: (sequence, number_next) => sequence.write({ number_next }),
        },
      },
      methods: {
        _create_date_range_seq: (self, { params }) =>
          createRange(self.ensureOne(), dayOf(self.env, params.date)),
        _next: (self, { params }) => takeNext(self.ensureOne(), params.sequence_date),
        next_by_id: (self, { params }) => self.call("_next", { sequence_date: params.sequence_date }),
        next_by_code(self, { params }) {
          // One of the current company comes before one that all companies share.
          const sequence = self.search(
            [
              ["code", "=", params.sequence_code],
              ["company_id", "in", [self.env.company.id, false]],
            ],
            { order: "company_id", limit: 1 },
          );
          return sequence.length > 0 && sequence.call("_next", { sequence_date: params.sequence_date });
        },
      },
    },
  },
});

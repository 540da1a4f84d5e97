/** Python expressions on the server: recordsets and the environment as they see them, and the names in their scope. */
import { DAY } from "../../../formats/dates";
import type { Domain } from "../../../formats/domain";
import {
  evaluate,
  isDict,
  isTruthy,
  PyDate,
  PyFunction,
  PyObject,
  PyRelativeDelta,
  toPlain,
} from "../../../formats/python";
import { toPyDate } from "../../../formats/python/date_names";
import { interpolate } from "../../../formats/python/format_spec";
import { asFloat, asTuple, own } from "../../../formats/python/values";
import type { Values } from "../../data";
import { messageOf } from "../../errors";
import { asText, asValues } from "../../narrow";
import type { Field } from "../../schema/field";
import { Command } from "../mutation/command_format";
import { isRecords } from "../storage/record_ids";
import { findXmlId } from "../storage/xml_ids";
import { callMethod, isCallable } from "./call";
import type { Env } from "./env";
import { SERVER_TIME_NAMES } from "./python_time";
import type { Records } from "./records";

export const toPython = (value: unknown): unknown =>
  isRecords(value) ? new PyRecords(value as Records) : value;

/** As `toPlain`, but a recordset stays one. */
export const fromPython = (value: unknown): unknown =>
  value instanceof PyRecords ? value.records : toPlain(value);

/** A recordset as expressions see it: its fields, its methods, and nothing of JavaScript. */
class PyRecords extends PyObject {
  constructor(readonly records: Records) {
    super();
  }

  override attribute(name: string): unknown {
    const { records } = this;
    const type = records._model.fields.get(name)?.type;
    if (name === "id") return records.id || false;
    if (type) {
      const value = records.get(name);
      if (type === "float" || type === "monetary") return asFloat(Number(value));
      return value && (type === "date" || type === "datetime")
        ? toPyDate(value, type === "datetime")
        : toPython(value);
    }
    const members: Values = {
      ids: records.ids,
      env: new PyEnv(records.env),
      _name: records._name,
      _context: records.env.context,
      _uid: records.env.uid,
      sudo: () => toPython(records.env.sudo().browse(records._model, records.ids)),
      with_company: (company: unknown) => toPython(records.withCompany(fromPython(company))),
      exists: () => toPython(records.exists()),
      ensure_one: () => toPython(records.ensureOne()),
      browse: (ids: unknown) => toPython(records.browse(ids)),
      mapped: (path: unknown) => toPython(records.mapped(asText(path))),
      with_context: new PyFunction(([added], more) =>
        toPython(records.withContext({ ...asValues(toPlain(added)), ...asValues(toPlain(more)) })),
      ),
      filtered: (test: unknown) =>
        toPython(
          records.filtered((one) =>
            isTruthy(
              test instanceof PyFunction ? test.call([toPython(one)], {}) : toPython(one.get(asText(test))),
            ),
          ),
        ),
      filtered_domain: (domain: unknown) =>
        toPython(records.search([["id", "in", records.ids], ...(toPlain(domain) as Domain)])),
    };
    if (Object.hasOwn(members, name) || name.startsWith("__") || !isCallable(records, name))
      return own(members, name);
    return new PyFunction((args, keywords) =>
      toPython(callMethod(records, name, args.map(toPlain), toPlain(keywords) as Values)),
    );
  }

  override items(): unknown[] {
    return this.records.map(toPython);
  }

  override item(key: unknown): unknown {
    return typeof key === "number" ? toPython(this.records.at(key)) : this.attribute(asText(key));
  }

  override comparable(): string {
    return String(this);
  }

  override isTruthy(): boolean {
    return this.records.length > 0;
  }

  override toString(): string {
    return `${this.records._name}(${this.records.ids.join(", ")})`;
  }

  toJSON(): number[] {
    return this.records.ids;
  }
}

class PyEnv extends PyObject {
  constructor(private readonly env: Env) {
    super();
  }

  override attribute(name: string): unknown {
    const { env } = this;
    if (name === "user" || name === "company" || name === "companies") return toPython(env[name]);
    const ref = new PyFunction(([xmlId, mustExist = true], { raise_if_not_found = mustExist }) =>
      raise_if_not_found || findXmlId(env.db, asText(xmlId)) ? toPython(env.ref(asText(xmlId))) : null,
    );
    return own<unknown>({ ref, uid: env.uid, context: env.context, lang: env.lang }, name);
  }

  override item(model: unknown): unknown {
    return toPython(this.env.model(asText(model)));
  }
}

/** `fields.Date` or `fields.Datetime`. */
function dateField(env: Env, hasTime: boolean): Values {
  const parse = (value: unknown) => (value ? toPyDate(value, hasTime) : null);
  const shift = (sign: number) =>
    new PyFunction(([date], keywords) => PyRelativeDelta.from(keywords).addTo(toPyDate(date, hasTime), sign));
  return {
    now: () => new PyDate(Date.now(), true),
    today: () => new PyDate(Date.now() - (Date.now() % DAY), hasTime),
    context_today: () => toPyDate(env.today, false),
    to_string: (value: unknown) => (value ? String(parse(value)) : false),
    to_date: parse,
    to_datetime: parse,
    from_string: parse,
    add: shift(1),
    subtract: shift(-1),
  };
}

/** The names that the server's expressions may use: in field arguments, data files and server actions. */
function serverScope(env: Env): Values {
  const translate = new PyFunction(([term, ...values], named) => {
    const text = env.translate(asText(term));
    if (values.length) return interpolate(text, asTuple(values));
    return Object.keys(named).length ? interpolate(text, named) : text;
  });
  return {
    ...SERVER_TIME_NAMES,
    context_today: () => toPyDate(env.today, false),
    env: new PyEnv(env),
    uid: env.uid,
    context: env.context,
    Command,
    _: translate,
    randint: (low: number, high: number) => low + Math.floor(Math.random() * (high - low + 1)),
    get fields() {
      return { Date: dateField(env, false), Datetime: dateField(env, true), Command };
    },
    get user() {
      return toPython(env.user);
    },
  };
}

export const scopeWith = (env: Env, names: Values): Values =>
  Object.create(serverScope(env), Object.getOwnPropertyDescriptors(names));

/** Undefined when the argument is not code, or is more than an expression can say. That is reported once. */
export function evaluateArgument(
  env: Env,
  field: Field,
  argument: "default" | "domain" | "selection",
): unknown {
  const expression = field.code?.[argument];
  if (!expression) return undefined;
  try {
    const self = toPython(env.model(field.model.name));
    let value = evaluate(expression, scopeWith(env, { self }));
    // The argument may be a lambda, or a function such as `fields.Date.today`.
    if (value instanceof PyFunction) value = value.call([self], {});
    else if (typeof value === "function") value = value();
    const result = fromPython(value);
    return argument === "default" || !isDict(result) ? result : undefined;
  } catch (error) {
    const late = argument === "default" && env.mode.install?.lateDefaults;
    if (late) return void late.set(field, env.db.table(field.model).nextId);
    const details = [field.model.name, field.name, argument, messageOf(error).split("\n")[0]] as const;
    env.db.notify({ code: "argument_unmocked", location: field.location, details: [...details] });
    return undefined;
  }
}

import type { Values } from "../../data";
import { asIds } from "../../narrow";
import { isToMany, type Field } from "../../schema/field";
import { isManaged, type Model } from "../../schema/model";
import { mayUseField } from "../query/access";
import { visibleIds } from "../query/lines";
import { rawValue } from "../query/values";
import type { Env } from "../recordset/env";
import type { Recordset } from "../recordset/records";
import { toColumn } from "../storage/convert";
import { existingRow, linkedIds } from "../storage/rows";
import type { Row } from "../storage/store";
import { CODES, Command, toCommands } from "./command_format";

/** A field that a delegate lends has the delegate's default, unless it is given one. */
function defaultOf(env: Env, field: Field): unknown {
  const [own] = env.db.behaviour.defaults(field);
  if (own) return own(env.browse(field.model, []));
  const lender = field.isInherited ? field.path?.at(-1) : undefined;
  return lender && defaultOf(env, lender);
}

/** By field: the defaults that are saved as `ir.default` records. One for this user or company outranks one for all. */
function savedDefaults(env: Env, model: Model): Map<unknown, unknown> {
  const { db } = env;
  const rows = [...db.table("ir.default").rows.values()].filter(
    ({ field_id, user_id, company_id }) =>
      db.row("ir.model.fields", field_id)?.model === model.name &&
      (!user_id || user_id === env.uid) &&
      (!company_id || company_id === env.company.id),
  );
  const rank = ({ user_id, company_id }: Row): number => (user_id ? 2 : 0) + (company_id ? 1 : 0);
  rows.sort((a, b) => rank(a) - rank(b));
  return new Map(
    rows.map(({ field_id, json_value }) => [
      db.row("ir.model.fields", field_id)?.name,
      JSON.parse(String(json_value)),
    ]),
  );
}

/** A default starts from no lines, so its commands come down to one `set` and the lines to create. */
function foldCommands(commands: unknown[][]): unknown[][] {
  let ids = new Set<number>();
  let created: unknown[][] = [];
  for (const [code, id, argument] of commands) {
    if (code === CODES.create) created.push(Command.create(argument as Values));
    else if (code === CODES.link || code === CODES.update) ids.add(id as number);
    else if (code === CODES.unlink || code === CODES.delete) ids.delete(id as number);
    else {
      ids = new Set(code === CODES.set ? asIds(argument) : []);
      created = [];
    }
  }
  return [Command.set([...ids]), ...created];
}

export function defaultValues({ env, _model: model }: Recordset, names: string[]): Values {
  const chosen = savedDefaults(env, model);
  for (const key in env.context)
    if (key.startsWith("default_")) chosen.set(key.slice("default_".length), env.context[key]);
  const values: Values = {};
  for (const name of names) {
    const field = model.fields.get(name);
    if (!field) continue;
    const value = chosen.has(name) ? chosen.get(name) : defaultOf(env, field);
    if (value === undefined) continue;
    values[name] = isToMany(field)
      ? foldCommands(toCommands(field, value))
      : (toColumn(env, field, value, values) ?? false);
  }
  return values;
}

/** The values that create a copy of one record. */
export function copyValues(record: Recordset, overrides: Values): Values {
  const { env, _model: model } = record;
  const row = existingRow(env.db, model, record.id);
  const values: Values = {};
  const delegates = Object.values(model.inherits);
  for (const field of model.fields.values()) {
    const isCopied = field.isInherited ? field.path?.at(-1)?.copy : field.copy && field.store;
    if (!isCopied || !mayUseField(env, field) || isManaged(field) || field.name === "parent_path") continue;
    // A copy that is given its delegate has that one's values.
    if (field.isInherited && Object.hasOwn(overrides, field.path?.[0].name ?? "")) continue;
    if (delegates.includes(field.name) || Object.hasOwn(overrides, field.name)) continue;
    if (field.holder) {
      const lines = env
        .model(field.holder.model.name)
        .browse(linkedIds(env.db, field, row.id).sort((a, b) => a - b));
      const holder = field.holder.name;
      const copies = lines.length ? [lines.call<Values[] | Values>("copy_data")].flat() : [];
      values[field.name] = copies.filter(Boolean).map(({ [holder]: _, ...line }) => Command.create(line));
    } else if (isToMany(field)) values[field.name] = [Command.set(visibleIds(env, field, row))];
    else values[field.name] = rawValue(env, field, row) ?? false;
  }
  return { ...values, ...overrides };
}

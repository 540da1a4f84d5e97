/**
 * A field's value has two forms. The raw one is as a column holds it: null for NULL, an id for a many2one, and
 * ids for an x2many. The one that is read is as Odoo shows it: false or 0 for NULL, and translated.
 */
import type { Choice } from "../../data";
import { isNumeric, isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import { linkedIds } from "../storage/rows";
import type { Row } from "../storage/store";
import { batchValue, deriving, toRawValue } from "./batch";

/** The record that a step of a related field leads to. Of an x2many that is the first in its order. */
function follow(env: Env, step: Field, row: Row): Row | undefined {
  const id = isToMany(step)
    ? env.browse(step.model, [row.id]).get<Records>(step.name).ids[0]
    : rawValue(env, step, row);
  return env.db.row(step.comodel as Model, id);
}

function followPath(env: Env, path: Field[], start: Row): unknown {
  const last = path[path.length - 1];
  let row: Row | undefined = start;
  for (const step of path.slice(0, -1)) row = row && follow(env, step, row);
  if (row) return rawValue(env, last, row);
  return isToMany(last) ? [] : null;
}

/** Works out a related or computed value afresh. */
export function deriveValue(env: Env, field: Field, row: Row): unknown {
  const { path, computation } = field;
  if (path) return deriving(field, () => followPath(env, path, row));
  if (computation?.batch) return batchValue(env, field, row.id);
  const value = deriving(field, () => computation?.get?.(env.browse(field.model, [row.id])));
  return toRawValue(env, field, value, row);
}

/** A record's name where nothing computes it: the value of its name field. */
export function defaultDisplayName(env: Env, model: Model, row: Row): unknown {
  const field = model.fields.get(model.recName ?? "");
  if (!field || field.name === "display_name") return `${model.name},${row.id}`;
  const value = rawValue(env, field, row);
  if (value === null) return null;
  if (field.type === "many2one" && field.comodel !== model)
    return displayName(env, field.comodel as Model, value as number);
  if (field.type === "selection") return choicesOf(env, field).find(([key]) => key === value)?.[1] ?? null;
  return field.translate ? env.translate(String(value)) : String(value);
}

const storedValue = (env: Env, field: Field, row: Row): unknown =>
  isToMany(field) ? linkedIds(env.db, field, row.id) : (row[field.name] ?? null);

function derivedValue(env: Env, field: Field, row: Row): unknown {
  const beingComputed = env.mode.batch?.read(field, row, () => storedValue(env, field, row));
  if (beingComputed !== undefined) return beingComputed;
  // In an onchange, a value that the form sent stands until something that it depends on changes.
  if (!field.store)
    return env.mode.draft && field.name in row ? row[field.name] : deriveValue(env, field, row);
  if (!env.db.stale.get(field)?.has(row.id)) return storedValue(env, field, row);
  env.recompute(field, row.id);
  return storedValue(env, field, env.db.row(field.model, row.id) ?? row);
}

export function rawValue(env: Env, field: Field, row: Row): unknown {
  if (field.path || field.computation) return derivedValue(env, field, row);
  if (field.name === "display_name" && !field.store) return defaultDisplayName(env, field.model, row);
  if (field.compute && !env.mode.install) {
    const details: [string, string] = [field.model.name, field.name];
    env.db.notify({ code: "compute_unmocked", location: field.location, details });
  }
  return storedValue(env, field, row);
}

/** `rawValue` for many rows, once stale values are flushed. */
export function readerOf(env: Env, field: Field): (row: Row) => unknown {
  const { name } = field;
  return field.store && !isToMany(field) ? (row) => row[name] ?? null : (row) => rawValue(env, field, row);
}

export function hidesArchived(env: Env, field?: Field): boolean {
  const wanted = field?.context?.active_test ?? env.context.active_test;
  return wanted === undefined || Boolean(wanted);
}

/** For any field but an x2many. Without a row, it gives the field's empty value. */
export function readValue(env: Env, field: Field, row: Row | undefined): unknown {
  const value = row ? rawValue(env, field, row) : null;
  if (value !== null) return field.translate && typeof value === "string" ? env.translate(value) : value;
  if (isNumeric(field)) return 0;
  return field.type.startsWith("properties") ? [] : false;
}

export function displayName(env: Env, model: Model, id: number): string | false {
  return readValue(env, model.field("display_name"), env.db.row(model, id)) as string | false;
}

/** A selection's keys, with their labels in the user's language. */
export function choicesOf(env: Env, field: Field): Choice[] {
  const [own] = env.db.behaviour.find("selections", field);
  const target = field.path?.at(-1);
  const choices = own ? own(env.browse(field.model, [])) : target && choicesOf(env, target);
  return Array.isArray(choices) ? choices.map(([key, label]) => [key, env.translate(label)]) : [];
}

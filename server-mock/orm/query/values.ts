/**
 * A field's value has two forms. The raw one is as a column holds it: null for NULL, an id for a many2one, and
 * ids for an x2many. The one that is read is as Odoo shows it: false or 0 for NULL, and translated.
 */
import type { Choice } from "../../data";
import { isNumeric, isToMany, isWorkedOut, type Field } from "../../schema/field";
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

function storedValue(env: Env, field: Field, row: Row): unknown {
  if (!isToMany(field)) return row[field.name] ?? null;
  if (field.holder && isWorkedOut(field.holder)) env.flush(field.holder);
  return linkedIds(env.db, field, row.id);
}

function derivedValue(env: Env, field: Field, given: Row): unknown {
  const { id } = given;
  // Reading another record may have set off a compute that wrote to this one.
  const latest = (): Row => env.db.row(field.model, id) ?? given;
  const stored = () => storedValue(env, field, latest());
  const beingComputed = env.mode.batch?.owning(env, field, id)?.read(field, id, stored);
  if (beingComputed !== undefined) return beingComputed;
  if (field.store || env.mode.draft) env.recompute(field, id);
  if (field.store) return stored();
  // In a draft, a value that the form sent stands until something that it depends on changes.
  const row = latest();
  return env.mode.draft && field.name in row ? row[field.name] : deriveValue(env, field, row);
}

export function rawValue(env: Env, field: Field, row: Row): unknown {
  if (isWorkedOut(field)) return derivedValue(env, field, row);
  if (field.name === "display_name" && !field.store) return defaultDisplayName(env, field.model, row);
  if (field.compute && !env.mode.install) {
    const details: [string, string] = [field.model.name, field.name];
    env.db.notify({ code: "compute_unmocked", location: field.location, details });
  }
  return storedValue(env, field, row);
}

/** `rawValue` for many rows. */
export function readerOf(env: Env, field: Field): (row: Row) => unknown {
  const { name } = field;
  const isInRow = field.store && !isToMany(field) && !mayBeStale(env, field);
  return isInRow ? (row) => row[name] ?? null : (row) => rawValue(env, field, row);
}

/** Whether a stored field's column may be behind what reading it would give. */
export const mayBeStale = ({ db, mode }: Env, field: Field): boolean =>
  isWorkedOut(field) && (db.stale.size > 0 || mode.batch !== undefined);

/** A relation's own domain, if it is a list and not the text that only the client evaluates. */
export function domainOf(env: Env, field: Field): unknown[] | undefined {
  const [own] = env.db.behaviour.find("domains", field);
  const domain = own ? own(env.browse(field.model, [])) : field.domain;
  return Array.isArray(domain) ? domain : undefined;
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

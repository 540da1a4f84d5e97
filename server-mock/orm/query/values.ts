/**
 * A field's value has two forms. The raw one is as a column holds it: null for NULL, an id for a many2one, and
 * ids for an x2many. The one that is read is as Odoo shows it: false or 0 for NULL. Both are in the user's language.
 */
import type { Choice, Values } from "../../data";
import { isDerived, isNumeric, isToMany, isWorkedOut, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import { toColumn } from "../storage/convert";
import { existingRow, linkedIds } from "../storage/rows";
import { companyValue, isPerCompany } from "../storage/company_values";
import type { Row } from "../storage/store";
import { isInOtherLanguage, translationOf } from "../storage/translations";
import { batchValue, deriving, toRawValue } from "./batch";
import { readDefinitions, readProperties, storedProperty } from "./properties";

/** The record that a step of a related field leads to. Of an x2many that is the first in its order. */
function follow(env: Env, step: Field, row: Row): Row | undefined {
  const id = isToMany(step)
    ? env.browse(step.model, [row.id]).get<Records>(step.name).ids[0]
    : rawValue(env, step, row);
  return env.db.row(step.comodel as Model, id);
}

/** The record that has the last field of the path. */
function ownerAtEnd(env: Env, path: Field[], start: Row): Row | undefined {
  let row: Row | undefined = start;
  for (const step of path.slice(0, -1)) row = row && follow(env, step, row);
  return row;
}

function followPath(env: Env, path: Field[], start: Row): unknown {
  const last = path[path.length - 1];
  const row = ownerAtEnd(env, path, start);
  if (row) return rawValue(env, last, row);
  return isToMany(last) ? [] : null;
}

/** A related field is followed with nothing refused, unless it says otherwise. */
export const envAlong = (env: Env, { compute_sudo, related_sudo, isInherited }: Field): Env =>
  (compute_sudo ?? related_sudo ?? !isInherited) ? env.sudo() : env;

/** Works out a related or computed value afresh. */
export function deriveValue(env: Env, field: Field, row: Row): unknown {
  const { path, computation } = field;
  if (path) return deriving(field, () => followPath(envAlong(env, field), path, row));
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
  return String(value);
}

function translatedValue(env: Env, field: Field, row: Row): unknown {
  const source = row[field.name] ?? null;
  return typeof source === "string" ? (translationOf(env, field, row.id) ?? env.translate(source)) : source;
}

/** A form sends only the fields that it shows. Any other of a new record has its default, once that is asked for. */
function withDefault(env: Env, field: Field, row: Row): Row {
  const { model, name } = field;
  if (row.id >= 0 || isToMany(field) || isDerived(field)) return row;
  const latest = existingRow(env.db, model, row.id);
  if (name in latest) return latest;
  const { [name]: value } = env.browse(model, []).call<Values>("default_get", { fields_list: [name] });
  env.db.patch(model, row.id, { [name]: value === undefined ? null : toColumn(env, field, value, row) });
  return existingRow(env.db, model, row.id);
}

function storedValue(env: Env, field: Field, row: Row): unknown {
  if (isInOtherLanguage(env, field)) return translatedValue(env, field, row);
  if (isPerCompany(field)) return companyValue(env, field, row);
  if (!isToMany(field)) return row[field.name] ?? null;
  const { holder } = field;
  if (!holder || !isWorkedOut(holder)) return linkedIds(env.db, field, row.id);
  if (holder.store) {
    env.flush(holder);
    return linkedIds(env.db, field, row.id);
  }
  // No index has the lines whose many2one has no column.
  const lines = [...env.db.table(holder.model).rows.values()];
  return lines.filter((line) => rawValue(env, holder, line) === row.id).map(({ id }) => id);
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
  if (field.comodel?.sqlSource) env.refresh(field.comodel);
  if (field.property) return storedProperty(rawValue(env, field.property.field, row), field.property.name);
  if (isWorkedOut(field)) return derivedValue(env, field, row);
  if (field.name === "display_name" && !field.store) return defaultDisplayName(env, field.model, row);
  if (field.compute && !env.mode.install) {
    const details: [string, string] = [field.model.name, field.name];
    env.db.notify({ code: "compute_unmocked", location: field.location, details });
  }
  return storedValue(env, field, env.mode.draft ? withDefault(env, field, row) : row);
}

/** `rawValue` for many rows. */
export function readerOf(env: Env, field: Field): (row: Row) => unknown {
  const { name } = field;
  const isInRow = isAsStored(env, field) && !isToMany(field);
  return isInRow ? (row) => row[name] ?? null : (row) => rawValue(env, field, row);
}

/** Whether the field's column has just what reading it would give: it is not out of date, nor to be translated. */
export function isAsStored(env: Env, field: Field): boolean {
  const mayBeStale = isWorkedOut(field) && (env.db.stale.size > 0 || env.mode.batch !== undefined);
  return (
    field.store && !mayBeStale && !field.property && !isPerCompany(field) && !isInOtherLanguage(env, field)
  );
}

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
  if (field.type === "properties_definition") return readDefinitions(env, value);
  if (field.type === "properties") return row ? readPropertiesAtEnd(env, field, row, value) : [];
  if (value === null) return isNumeric(field) ? 0 : false;
  // A stored text has been translated already, where it was read.
  const isComputedText = field.translate && !field.store && !field.path && typeof value === "string";
  return isComputedText ? env.translate(value) : value;
}

/** A related field's properties are defined for the record that it leads to. */
function readPropertiesAtEnd(env: Env, field: Field, row: Row, stored: unknown): unknown {
  if (!field.path) return readProperties(env, field, row, stored);
  const owner = ownerAtEnd(env, field.path, row);
  return owner ? readPropertiesAtEnd(env, field.path[field.path.length - 1], owner, stored) : [];
}

/** As on Odoo, whoever sees a reference to a record may see its name. */
export function displayName(env: Env, model: Model, id: number): string | false {
  return readValue(env.sudo(), model.field("display_name"), env.db.row(model, id)) as string | false;
}

/** A selection's keys, with their labels in the user's language. */
export function choicesOf(env: Env, field: Field): Choice[] {
  const [own] = env.db.behaviour.find("selections", field);
  const target = field.path?.at(-1);
  const choices = own ? own(env.browse(field.model, [])) : target && choicesOf(env, target);
  return Array.isArray(choices) ? choices.map(([key, label]) => [key, env.translate(label)]) : [];
}

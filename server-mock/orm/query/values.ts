import { MissingError, ValueError } from "../../errors";
import { isNumeric, isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import { toColumn } from "../storage/convert";
import type { Env } from "../recordset/env";
import { compileDomain } from "./filter";
import { sortIds } from "./order";
import { evaluateArgument } from "../recordset/python";
import { recompute } from "../mutation/recompute";
import { Records, toIds, type Recordset } from "../recordset/records";
import type { Row } from "../storage/store";

export function existingRow(env: Env, model: Model, id: number): Row {
  const row = env.db.row(model, id);
  if (!row) throw new MissingError(`The ${model.name} record ${id} does not exist, or was deleted.`);
  return row;
}

/** What is stored for an x2many: every id, archived or not, in no order. */
export function linkedIds(env: Env, field: Field, id: number): number[] {
  const { holder, links, comodel } = field;
  if (links)
    return env.db
      .table(links.table)
      .where(links.own, id)
      .map((pair) => pair[links.other] as number);
  if (!holder || !comodel) return [];
  const lines = env.db.table(comodel);
  if (!holder.model_field) return [...lines.idsWhere(holder.name, id)];
  const modelColumn = holder.model_field;
  return lines
    .where(holder.name, id)
    .flatMap((line) => (line[modelColumn] === field.model.name ? line.id : []));
}

function followPath(env: Env, path: Field[], start: Row): unknown {
  const last = path[path.length - 1];
  let row: Row | undefined = start;
  for (const step of path.slice(0, -1))
    row = row && env.db.row(step.comodel as Model, visibleIds(env, step, row)[0]);
  return row ? rawValue(env, last, row) : isToMany(last) ? [] : null;
}

let computeDepth = 0;

/** Works out a related or computed value afresh. */
export function deriveValue(env: Env, field: Field, row: Row): unknown {
  try {
    if (++computeDepth > 100) throw new ValueError(`${field.model.name}.${field.name} depends on itself.`);
    if (field.path) return followPath(env, field.path, row);
    const value = field.computation?.get(new Records(env, field.model, [row.id]) as Recordset);
    return isToMany(field) ? toIds(value) : toColumn(env, field, value, row);
  } finally {
    computeDepth--;
  }
}

function defaultDisplayName(env: Env, model: Model, row: Row): unknown {
  const field = model.fields.get(model.recName ?? "");
  if (!field || field.name === "display_name") return `${model.name},${row.id}`;
  const value = rawValue(env, field, row);
  if (value === null) return null;
  if (field.type === "many2one" && field.comodel !== model)
    return displayName(env, field.comodel as Model, value as number);
  if (field.type === "selection") return choicesOf(env, field).find(([key]) => key === value)?.[1];
  return field.translate ? env.translate(String(value)) : String(value);
}

/** The value as it is stored: null for NULL, an id for a many2one, ids for an x2many. */
export function rawValue(env: Env, field: Field, row: Row): unknown {
  const { db } = env;
  if (field.path || field.computation) {
    if (!field.store) return db.draft && field.name in row ? row[field.name] : deriveValue(env, field, row);
    if (db.stale.get(field)?.has(row.id)) row = recompute(env, field, row.id) ?? row;
  } else if (field.name === "display_name" && !field.store) {
    return defaultDisplayName(env, field.model, row) ?? null;
  } else if (field.compute && !db.isInstalling) {
    db.notify({
      code: "compute_unmocked",
      location: field.location,
      details: [field.model.name, field.name],
    });
  }
  return isToMany(field) ? linkedIds(env, field, row.id) : (row[field.name] ?? null);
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

/** The ids of a relation as reading shows them: in the comodel's order, without archived lines. */
export function visibleIds(env: Env, field: Field, row: Row): number[] {
  const value = rawValue(env, field, row);
  const comodel = field.comodel as Model;
  if (!Array.isArray(value)) return value ? [value as number] : [];
  const active = hidesArchived(env, field) ? comodel.activeField : undefined;
  const { domain } = field;
  const isFiltered = field.holder && Array.isArray(domain) && domain.length > 0;
  const inDomain = isFiltered && value.length ? compileDomain(env, comodel, domain) : undefined;
  const ids = (value as number[]).filter((id) => {
    const line = env.db.row(comodel, id);
    return line && (!active || rawValue(env, active, line)) && (!inDomain || inDomain(line));
  });
  return field.computation && !field.store ? ids : sortIds(env, comodel, ids);
}

/** A field that is no relation, with NULL as Odoo shows it. */
export function readValue(env: Env, field: Field, row: Row | undefined): unknown {
  const value = row ? rawValue(env, field, row) : null;
  if (value === null) return isNumeric(field) ? 0 : field.type.startsWith("properties") ? [] : false;
  return field.translate && typeof value === "string" ? env.translate(value) : value;
}

export function displayName(env: Env, model: Model, id: number): string | false {
  return readValue(env, model.field("display_name"), env.db.row(model, id)) as string | false;
}

export function choicesOf(env: Env, field: Field): [string | number, string][] {
  const mocked = field.model.mocks.find((mock) => mock.selections?.[field.name])?.selections?.[field.name];
  const target = field.path?.at(-1);
  const choices =
    mocked?.(env.model(field.model.name)) ??
    field.selection ??
    (target ? choicesOf(env, target) : (evaluateArgument(env, field, "selection") as Field["selection"]));
  return Array.isArray(choices) ? choices.map(([key, label]) => [key, env.translate(label)]) : [];
}

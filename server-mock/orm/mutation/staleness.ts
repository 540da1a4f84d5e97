/**
 * Which computed values a change puts out of date.
 *
 * Each field has `triggers`: the fields that depend on it, each with the path by which it does. An order's total
 * depends on `line_ids.amount`, so `amount` has the trigger { field: total, path: [line_ids] }. When a line's
 * amount changes, that path is walked backwards to the orders that hold the line, and their total is marked in
 * `db.stale`. Nothing is computed yet: `recompute.ts` does that when a write ends, or when the value is read.
 */
import type { Field } from "../../schema/field";
import { rawValue } from "../query/values";
import type { Env } from "../recordset/env";
import type { Row } from "../storage/store";

/** The records whose relation `field` holds any of `ids`. */
export function holdersOf(env: Env, field: Field, ids: number[]): number[] {
  const { db } = env;
  const { holder, links, path, model } = field;
  if (!ids.length) return [];
  if (path && !field.store) return walkBack(env, path, ids);
  if (holder) return ids.flatMap((id) => (db.row(holder.model, id)?.[holder.name] as number | null) ?? []);
  if (field.computation && !field.store) {
    const wanted = new Set<unknown>(ids);
    const holds = (row: Row) => [rawValue(env.sudo(), field, row)].flat().some((id) => wanted.has(id));
    return [...db.table(model).rows.values()].filter(holds).map((row) => row.id);
  }
  if (!links) return ids.flatMap((id) => [...db.table(model).idsWhere(field.name, id)]);
  const pairs = ids.flatMap((id) => db.table(links.table).where(links.other, id));
  return pairs.map((pair) => pair[links.own] as number);
}

/** The records from which `path` leads to any of `ids`. */
const walkBack = (env: Env, path: Field[], ids: number[]): number[] =>
  path.reduceRight((found, step) => holdersOf(env, step, found), ids);

export function markStale(env: Env, field: Field, ids: number[]): void {
  if (!field.path && !field.computation) return;
  const stale = env.db.stale.get(field) ?? new Set();
  const protections = env.db.protections.get(field);
  for (const id of ids) if (!protections?.get(id)) stale.add(id);
  if (stale.size) env.db.stale.set(field, stale);
}

/** In an onchange a row also holds the form's values of fields with no column, until they are out of date. */
function forgetDraftValue({ db }: Env, field: Field, id: number): void {
  const row = db.row(field.model, id);
  if (!row) return;
  const { [field.name]: _, ...rest } = row;
  db.store.put(db.table(field.model), id, rest as Row);
}

/** Whether the field is a stored compute, or feeds one. Outside an onchange, no other needs telling. */
function leadsToStored(field: Field, seen = new Set<Field>()): boolean {
  if (field.store) return Boolean(field.path || field.computation);
  return !seen.has(field) && field.triggers.some((trigger) => leadsToStored(trigger.field, seen.add(field)));
}

/** Tells whatever depends on `changed`. A field with no column only passes the news on, once for each record. */
export function notifyChange(env: Env, changed: Field, ids: number[], told?: Map<Field, Set<number>>): void {
  for (const { field, path } of changed.triggers) {
    if (!env.mode.draft && !leadsToStored(field)) continue;
    const reached = walkBack(env, path, ids);
    if (field.store) {
      markStale(env, field, reached);
      continue;
    }
    told ??= new Map();
    const known = told.get(field) ?? new Set();
    const fresh = [...new Set(reached)].filter((id) => !known.has(id));
    for (const id of fresh) known.add(id);
    told.set(field, known);
    if (env.mode.draft && (field.path || field.computation))
      for (const id of fresh) forgetDraftValue(env, field, id);
    if (fresh.length) notifyChange(env, field, fresh, told);
  }
}

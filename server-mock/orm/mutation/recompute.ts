import { ValueError } from "../../errors";
import { isToMany, type Field } from "../../schema/field";
import { setLinks } from "./commands";
import type { Env } from "../recordset/env";
import type { Row } from "../storage/store";
import { deriveValue, rawValue } from "../query/values";
import { setColumns } from "./write";

const MAX_ROUNDS = 10_000;

/** The records whose relation `field` holds any of `ids`. */
export function holdersOf(env: Env, field: Field, ids: number[]): number[] {
  const { db } = env;
  const { holder, links, path, model } = field;
  if (!ids.length) return [];
  if (path && !field.store) return path.reduceRight((found, step) => holdersOf(env, step, found), ids);
  if (holder) return ids.flatMap((id) => (db.row(holder.model, id)?.[holder.name] as number | null) ?? []);
  if (field.computation && !field.store) {
    const wanted = new Set<unknown>(ids);
    const holds = (row: Row) => [rawValue(env, field, row)].flat().some((id) => wanted.has(id));
    return [...db.table(model).rows.values()].filter(holds).map((row) => row.id);
  }
  if (!links) return ids.flatMap((id) => [...db.table(model).idsWhere(field.name, id)]);
  return ids.flatMap((id) =>
    db
      .table(links.table)
      .where(links.other, id)
      .map((pair) => pair[links.own] as number),
  );
}

export function markStale(env: Env, field: Field, ids: number[]): void {
  if (!field.path && !field.computation) return;
  const stale = env.db.stale.get(field) ?? new Set();
  for (const id of ids) stale.add(id);
  if (stale.size) env.db.stale.set(field, stale);
}

function forgetDraftValue({ db }: Env, field: Field, id: number): void {
  const { [field.name]: _, ...rest } = db.row(field.model, id) ?? { id };
  if (db.row(field.model, id)) db.store.put(db.table(field.model), id, rest as Row);
}

function leadsToStored(field: Field, seen = new Set<Field>()): boolean {
  if (field.store) return Boolean(field.path || field.computation);
  return !seen.has(field) && field.triggers.some((trigger) => leadsToStored(trigger.field, seen.add(field)));
}

/** Tells whatever depends on `changed`. A value that is not stored only passes the news on. */
export function notifyChange(env: Env, changed: Field, ids: number[], told?: Map<Field, Set<number>>): void {
  for (const { field, path } of changed.triggers) {
    if (!env.db.draft && !leadsToStored(field)) continue;
    const reached = path.reduceRight((found, step) => holdersOf(env, step, found), ids);
    if (field.store) {
      markStale(env, field, reached);
      continue;
    }
    told ??= new Map();
    const known = told.get(field) ?? new Set();
    const fresh = reached.filter((id) => !known.has(id) && known.add(id));
    told.set(field, known);
    if (env.db.draft && (field.path || field.computation))
      for (const id of fresh) forgetDraftValue(env, field, id);
    if (fresh.length) notifyChange(env, field, fresh, told);
  }
}

export function recompute(env: Env, field: Field, id: number): Row | undefined {
  env.db.stale.get(field)?.delete(id);
  const row = env.db.row(field.model, id);
  if (!row) return undefined;
  const value = deriveValue(env, field, row);
  if (isToMany(field)) setLinks(env, field, id, value as number[]);
  else setColumns(env, field.model, id, { [field.name]: value });
  return env.db.row(field.model, id);
}

export function flush(env: Env): void {
  const { stale } = env.db;
  for (let round = 0; stale.size; round++) {
    const [[field, ids]] = stale;
    if (round > MAX_ROUNDS) throw new ValueError(`${field.model.name}.${field.name} never stops changing.`);
    for (const id of [...ids]) if (ids.has(id)) recompute(env, field, id);
    if (!ids.size && stale.get(field) === ids) stale.delete(field);
  }
}

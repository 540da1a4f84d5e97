import type { Database } from "../orm/database";
import type { Env } from "../orm/env";
import { markStale } from "../orm/recompute";
import type { Row, StoreSnapshot } from "../orm/store";
import { findXmlId } from "../orm/xml_ids";
import type { Field } from "../schema/field";
import type { Schema } from "../schema/schema";
import { setColumns } from "../orm/write";

/** By table: the rows that were added or edited, and the ids of those deleted. */
export type Changes = Record<string, { put: Row[]; deleted: number[] }>;

export function changesSince(db: Database, baseline: StoreSnapshot): Changes {
  const changes: Changes = {};
  for (const [name, { rows }] of db.store.tables) {
    const before = baseline.get(name)?.rows ?? new Map<number, Row>();
    if (rows === before) continue;
    const put = [...rows.values()].filter((row) => before.get(row.id) !== row);
    const deleted = [...before.keys()].filter((id) => !rows.has(id));
    if (put.length || deleted.length) changes[name] = { put, deleted };
  }
  return changes;
}

/** For a database installed from the same data, where every id means the same. */
export function applyChanges(db: Database, changes: Changes): void {
  for (const [name, { put, deleted }] of Object.entries(changes)) {
    for (const id of deleted) db.remove(name, id);
    for (const row of put) db.store.put(db.table(name), row.id, row);
  }
}

/** Gives the id that an old record has in the new install: by its XML id, or its own unless another took it. */
function idMapper(
  db: Database,
  baseline: StoreSnapshot,
  changes: Changes,
): (model: string, id: unknown) => number | undefined {
  const ids = new Map<string, number | undefined>();
  for (const row of baseline.get("ir.model.data")?.rows.values() ?? []) {
    ids.set(`${row.model},${row.res_id}`, findXmlId(db, row.complete_name as string)?.id);
  }
  for (const [name, { put }] of Object.entries(changes)) {
    const table = db.table(name);
    const created = put.filter((row) => !baseline.get(name)?.rows.has(row.id));
    for (const { id } of created) table.nextId = Math.max(table.nextId, id + 1);
    for (const { id } of created) ids.set(`${name},${id}`, table.rows.has(id) ? table.nextId++ : id);
  }
  return (model, id) => (ids.has(`${model},${id}`) ? ids.get(`${model},${id}`) : db.row(model, id)?.id);
}

/** Repeats on a new install what was entered on an old one, wherever models and fields still fit. */
export function carryOver(env: Env, old: Schema, baseline: StoreSnapshot, changes: Changes): void {
  const { db } = env;
  const newId = idMapper(db, baseline, changes);
  const linkFields = new Map<string, Field>();
  for (const model of db.schema.models.values()) {
    for (const field of model.fields.values())
      if (field.links && model.kind !== "abstract") linkFields.set(field.links.table, field);
    const { put = [], deleted = [] } = changes[model.name] ?? {};
    if (model.name === "ir.model.data") continue;
    for (const id of deleted) db.remove(model, newId(model.name, id) ?? 0);
    for (const row of put) {
      const [id, before] = [newId(model.name, row.id), baseline.get(model.name)?.rows.get(row.id)];
      const fits = (field: Field) => old.models.get(model.name)?.fields.get(field.name)?.type === field.type;
      const edited = [...model.fields.values()].filter(
        (field) => field.name !== "id" && fits(field) && row[field.name] !== before?.[field.name],
      );
      const valueOf = ({ name, relation }: Field) =>
        relation ? (newId(relation, row[name]) ?? null) : row[name];
      if (!id) continue;
      db.patch(model, id, { parent_path: row.parent_path });
      setColumns(env, model, id, Object.fromEntries(edited.map((field) => [field.name, valueOf(field)])));
      for (const field of model.fields.values())
        if (field.store && field.readonly) markStale(env, field, [id]);
    }
  }
  for (const [table, { model, relation = "", links }] of linkFields) {
    const { put = [], deleted = [] } = changes[table] ?? {};
    const { own, other } = links as NonNullable<Field["links"]>;
    const ends = (pair?: Row) => [newId(model.name, pair?.[own]), newId(relation, pair?.[other])];
    const find = ([from, to]: unknown[]) =>
      db
        .table(table)
        .where(own, from)
        .find((pair) => pair[other] === to);
    for (const id of deleted) db.remove(table, find(ends(baseline.get(table)?.rows.get(id)))?.id ?? 0);
    for (const [from, to] of put.map(ends))
      if (from && to && !find([from, to])) db.insert(table, { [own]: from, [other]: to });
  }
}

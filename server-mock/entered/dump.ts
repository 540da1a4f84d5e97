/**
 * A dump is whole rows, taken from one install. Programs get it from `dump()`, and it is what a static site
 * kept before it had a ledger. Unlike the ledger it does not say which record an id stood for, so loading it
 * into another install has to work that out.
 */
import { isDict } from "../../formats/python";
import type { Values } from "../data";
import { setColumns } from "../orm/mutation/columns";
import { removeRecords } from "../orm/mutation/unlink";
import type { Env } from "../orm/recordset/env";
import type { Database } from "../orm/storage/database";
import { SUPERUSER_ID } from "../orm/storage/known_ids";
import { isLinkTable, type Row, type StoreSnapshot } from "../orm/storage/store";
import type { Field } from "../schema/field";
import type { Model } from "../schema/model";

const DUMP_VERSION = 1;

/** What was entered since the install, as JSON. */
export interface Dump {
  version: typeof DUMP_VERSION;
  /** The size of each table after the install, as `res.partner:14,res.users:3`. */
  install: string;
  /** By table: the rows that were added or edited, and the ids of those deleted. */
  changes: Record<string, { put: Row[]; deleted: number[] }>;
}

export function dumpSince(db: Database, installed: StoreSnapshot): Dump {
  const changes: Dump["changes"] = {};
  for (const [name, { rows }] of db.store.tables) {
    const before = installed.get(name)?.rows ?? new Map<number, Row>();
    if (rows === before) continue;
    const put = [...rows.values()].filter((row) => before.get(row.id) !== row);
    const deleted = [...before.keys()].filter((id) => !rows.has(id));
    if (put.length || deleted.length) changes[name] = { put, deleted };
  }
  const sizes = [...installed].flatMap(([name, { rows }]) => (rows.size ? `${name}:${rows.size}` : []));
  return { version: DUMP_VERSION, install: sizes.join(), changes };
}

export function isDump(value: unknown): value is Dump {
  if (!isDict(value) || value.version !== DUMP_VERSION || typeof value.install !== "string") return false;
  const isTable = (table: unknown): boolean =>
    isDict(table) &&
    Array.isArray(table.deleted) &&
    Array.isArray(table.put) &&
    table.put.every((row) => isDict(row) && Number.isInteger(row.id));
  return isDict(value.changes) && Object.values(value.changes).every(isTable);
}

/** Adds a dump's records to those that are there. `installed` is what this install made. */
export function loadDump(env: Env, installed: StoreSnapshot, dump: Dump): void {
  new DumpLoader(env, installed, dump).load();
}

class DumpLoader {
  private readonly oldSizes = new Map<string, number>();
  /** By `model,id`: the id that a dumped row has here. */
  private readonly newIds = new Map<string, number>();

  constructor(
    private readonly env: Env,
    private readonly installed: StoreSnapshot,
    private readonly dump: Dump,
  ) {
    for (const [, table, size] of dump.install.matchAll(/([^,]+):(\d+)/g))
      this.oldSizes.set(table, Number(size));
  }

  load(): void {
    const { db } = this.env;
    const tables = Object.entries(this.dump.changes).filter(([name]) => !isLinkTable(name));
    // A model that this install lacks gets a stand-in, so that its rows are not lost.
    const models = tables.map(([name, table]) => ({ ...table, model: db.schema.requireModel(name) }));
    for (const { model, put } of models) for (const row of put) this.place(model, row);
    for (const { model, put } of models) for (const row of put) this.write(model, row);
    for (const model of db.schema.models.values()) {
      if (model.kind !== "abstract") for (const field of model.fields.values()) this.link(field);
    }
    for (const { model, deleted } of models) {
      // XML ids go with their records, and are too easily shifted to be deleted by their own ids.
      if (model.name !== "ir.model.data") removeRecords(this.env, model, deleted);
    }
    // The dump has the computed values too.
    db.stale.clear();
  }

  private installedRows(table: string): Map<number, Row> {
    return this.installed.get(table)?.rows ?? new Map();
  }

  private place(model: Model, row: Row): void {
    const table = this.env.db.table(model);
    const rows = this.installedRows(model.name);
    const oldSize = this.oldSizes.get(model.name) ?? 0;
    const isSameInstall = oldSize === rows.size;
    // An install makes its records as the superuser, who never logs in.
    const isEntered = isSameInstall
      ? !rows.has(row.id)
      : row.id > oldSize || (row.create_uid ?? SUPERUSER_ID) !== SUPERUSER_ID;
    let original: Row | undefined;
    if (!isEntered) original = isSameInstall ? row : mostAlike(rows, row);
    const id = original?.id ?? Math.max(row.id, table.nextId);
    this.env.db.patch(model, id, {});
    this.newIds.set(`${model.name},${row.id}`, id);
  }

  private idOf(model: unknown, id: unknown): number {
    return this.newIds.get(`${model},${id}`) ?? Number(id);
  }

  private write(model: Model, row: Row): void {
    const id = this.idOf(model.name, row.id);
    const original = this.installedRows(model.name).get(id);
    const columns: Values = {};
    for (const [name, dumped] of Object.entries(row)) {
      const value = dumped && this.withNewIds(model.fields.get(name), row, dumped);
      if (name !== "id" && value !== original?.[name]) columns[name] = value;
    }
    setColumns(this.env, model, id, columns);
  }

  private withNewIds(field: Field | undefined, row: Row, value: unknown): unknown {
    if (field?.type === "many2one") return this.idOf(field.relation, value);
    if (field?.type === "many2one_reference") return this.idOf(row[field.model_field ?? ""], value);
    if (field?.type !== "reference") return value;
    const [model, id] = String(value).split(",");
    return `${model},${this.idOf(model, id)}`;
  }

  private link({ links, model, relation }: Field): void {
    if (!links) return;
    const { db } = this.env;
    const { table, own, other } = links;
    const { put = [], deleted = [] } = this.dump.changes[table] ?? {};
    for (const id of deleted) if (this.installedRows(table).has(id)) db.remove(table, id);
    for (const pair of put) {
      const from = this.idOf(model.name, pair[own]);
      const to = this.idOf(relation, pair[other]);
      const pairs = db.table(table).where(own, from);
      if (!pairs.some((known) => known[other] === to)) db.insert(table, { [own]: from, [other]: to });
    }
  }
}

/** The installed row that an edited one came from: the one with most values in common, or else its own id. */
function mostAlike(rows: Map<number, Row>, edited: Row): Row | undefined {
  const likeness = (row: Row): number =>
    Object.keys(edited).filter((name) => name !== "id" && row[name] === edited[name]).length;
  let best = rows.get(edited.id);
  for (const row of rows.values()) if (!best || likeness(row) > likeness(best)) best = row;
  return best;
}

/**
 * Brings what a statement wrote to the engine's records. As on Odoo, no override hears of it and nothing is computed
 * again. The copies have no foreign keys and no NOT NULL, so the engine checks those, and deletes in cascade.
 */
import type { Values } from "../data";
import { IntegrityError } from "../errors";
import { entryOf } from "../maps";
import { checkColumns } from "../orm/mutation/constraints";
import { unlinkRecords } from "../orm/mutation/unlink";
import type { Env } from "../orm/recordset/env";
import type { Field } from "../schema/field";
import type { Model } from "../schema/model";
import { quoteName, type Outcome } from "./protocol";
import { TOUCHED, type Session } from "./session";
import type { SqlTable } from "./tables";
import { fromSql, isSpread, storeSpread, toSql } from "./values";

/** The rows of one table that a statement has touched, as they now are. One that was deleted is not among them. */
export interface Touched {
  table: SqlTable;
  /** Undefined for all. */
  ids?: number[];
  rows: Values[];
}

export function readTouched(
  session: Session,
  tables: Map<string, SqlTable>,
  { notices }: Outcome,
): Touched[] {
  const idsByTable = new Map<string, Set<string>>();
  for (const { sqlstate, table_name = "", message_primary = "" } of notices) {
    if (sqlstate !== TOUCHED || !tables.has(table_name)) continue;
    for (const id of message_primary.split(" ")) entryOf(idsByTable, table_name, () => new Set()).add(id);
  }
  return [...idsByTable].map(([name, named]) => {
    const ids = named.has("") ? undefined : [...named].map(Number);
    const filter = ids ? `WHERE id = ANY('{${ids.join()}}')` : "";
    const { rows } = session.run(`SELECT to_jsonb(t.*) FROM ${quoteName(name)} t ${filter}`);
    return { table: tables.get(name) as SqlTable, ids, rows: rows.map(([row]) => JSON.parse(row as string)) };
  });
}

/** PostgreSQL orders the keys of a JSON object in its own way. */
const inOrder = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );

/** Gives the fields that have to be checked. */
function storeRow(env: Env, { source, columns }: SqlTable, values: Values): Field[] {
  const id = values.id as number;
  const old = env.db.row(source, id);
  const changed: Values = {};
  const fields: Field[] = [];
  for (const column of columns) {
    const field = column.field as Field;
    const value = fromSql(field, values[column.name]);
    if (isSpread(field)) storeSpread(env, field, id, old && toSql(env, column, old), values[column.name]);
    const isSame = inOrder(value) === inOrder(old?.[column.key] ?? null);
    if (!isSame) changed[column.key] = value;
    if (!isSame || !old) fields.push(field);
  }
  if (fields.length) env.db.patch(source, id, changed);
  return fields;
}

function storePairs({ db }: Env, { source, columns, many2many }: SqlTable, rows: Values[]): void {
  const { model, comodel, string } = many2many as Field;
  const wanted = new Map(
    rows.map((row) => columns.map(({ name }) => row[name])).map((ids) => [ids.join(), ids]),
  );
  for (const pair of [...db.table(source).rows.values()])
    if (!wanted.delete(columns.map(({ key }) => pair[key]).join())) db.remove(source, pair.id);
  for (const [own, other] of wanted.values()) {
    if (!db.row(model, own) || !db.row(comodel as Model, other)) {
      const message = `${string} of ${model.name} cannot link ${own} to ${other}, since one of them does not exist.`;
      throw new IntegrityError("ForeignKeyViolation", message);
    }
    db.insert(source, { [columns[0].key]: own, [columns[1].key]: other });
  }
}

function deleteRows(env: Env, model: Model, { ids, rows }: Touched): void {
  const { stale } = env.db;
  const kept = new Set(rows.map(({ id }) => id));
  const gone = (ids ?? [...env.db.table(model).rows.keys()]).filter((id) => !kept.has(id));
  if (!gone.length) return;
  const staleBefore = new Map([...stale].map(([field, marked]) => [field, new Set(marked)]));
  unlinkRecords(env.browse(model, gone));
  for (const [field, marked] of stale)
    for (const id of marked) if (!staleBefore.get(field)?.has(id)) marked.delete(id);
}

/** Rows come first, since the pairs and the checks may need those of another table. */
export function writeBack(env: Env, touched: Touched[]): void {
  const ofModels = touched.filter(({ table }) => table.model);
  const written = ofModels.map(
    ({ table, rows }) => new Set(rows.flatMap((row) => storeRow(env, table, row))),
  );
  for (const { table, rows } of touched) if (!table.model) storePairs(env, table, rows);
  for (const one of ofModels) deleteRows(env, one.table.model as Model, one);
  ofModels.forEach(({ table, rows }, index) => {
    const ids = rows.map(({ id }) => id as number);
    if (written[index].size) checkColumns(env.browse(table.model as Model, ids), [...written[index]]);
  });
}

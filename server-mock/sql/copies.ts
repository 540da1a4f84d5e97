/**
 * PostgreSQL's copies of the engine's tables. A table is made when a statement first names it. From then on only the
 * rows that differ are sent, which are easy to tell, since the engine replaces a row whenever it writes one.
 */
import type { Env } from "../orm/recordset/env";
import type { Database } from "../orm/storage/database";
import type { Row } from "../orm/storage/store";
import { quoteName, quoteText, SqlError } from "./protocol";
import type { Session } from "./session";
import type { SqlTable } from "./tables";
import { isSpread, SPREAD_OVER, toSql } from "./values";

interface Copy {
  table: SqlTable;
  /** The rows as they were sent. Undefined when PostgreSQL's may be any. */
  sent?: Map<number, Row>;
  changedAt: number;
  spreadChangedAt: number;
}

const ROWS_AT_ONCE = 2000;

const spreadChangedAt = (db: Database, { columns }: SqlTable): number =>
  columns.some(({ field }) => isSpread(field))
    ? Math.max(...SPREAD_OVER.map((name) => db.table(name).changedAt))
    : 0;

/** Rises whenever the table's copy would change. */
export const changedAt = (db: Database, table: SqlTable): number =>
  Math.max(db.table(table.source).changedAt, spreadChangedAt(db, table));

/** PostgreSQL's JSON holds neither NUL nor half a surrogate pair, which `JSON.stringify` both writes as escapes. */
const toJson = (value: unknown): string =>
  JSON.stringify(value).replace(/\\(?:u0000|ud[89a-f]..|(.))/g, (escape, other) => (other ? escape : ""));

function definition({ name, model, columns }: SqlTable, earlier?: SqlTable): string {
  const table = quoteName(name);
  const declared = columns.map((column) => `${quoteName(column.name)} ${column.type}`);
  const key = columns.map((column) => quoteName(column.name)).join();
  const parts = model ? ["id serial PRIMARY KEY", ...declared] : [...declared, `PRIMARY KEY (${key})`];
  // A test's mock may have given the model other fields since the table was made.
  const retyped = (earlier?.columns ?? []).filter((old) =>
    columns.some((column) => column.name === old.name && column.type !== old.type),
  );
  const changes = [
    ...retyped.map((column) => `DROP COLUMN IF EXISTS ${quoteName(column.name)} CASCADE`),
    ...declared.map((column) => `ADD COLUMN IF NOT EXISTS ${column}`),
  ];
  return `
    CREATE TABLE IF NOT EXISTS ${table} (${parts.join()});
    ALTER TABLE ${table} ${changes.join()};
    CREATE OR REPLACE TRIGGER tyto_rows AFTER INSERT OR UPDATE OR DELETE ON ${table}
      FOR EACH ROW EXECUTE FUNCTION tyto_touched();
    CREATE OR REPLACE TRIGGER tyto_table AFTER TRUNCATE ON ${table} EXECUTE FUNCTION tyto_touched()`;
}

export class Copies {
  private readonly copies = new Map<string, Copy>();

  constructor(private readonly session: Session) {}

  /** Makes PostgreSQL's table the same as the engine's. */
  update(env: Env, table: SqlTable): void {
    const { db } = env;
    let copy = this.copies.get(table.name);
    if (copy?.table !== table) copy = this.define(table, copy?.table);
    if (copy.changedAt === changedAt(db, table)) return;
    if (copy.spreadChangedAt !== spreadChangedAt(db, table)) copy.sent = undefined;
    const { rows } = db.table(table.source);
    const { sent } = copy;
    const outdated = sent && [...sent.values()].filter((row) => rows.get(row.id) !== row);
    const fresh = [...rows.values()].filter((row) => sent?.get(row.id) !== row);
    this.send(env, table, outdated, fresh);
    copy.sent ??= new Map();
    for (const { id } of outdated ?? []) copy.sent.delete(id);
    for (const row of fresh) copy.sent.set(row.id, row);
    copy.changedAt = changedAt(db, table);
    copy.spreadChangedAt = spreadChangedAt(db, table);
  }

  /** Makes the next `INSERT` take the id that the engine would. */
  alignIds({ db }: Env, { name, model }: SqlTable): void {
    const sequence = `pg_get_serial_sequence(${quoteText(quoteName(name))}, 'id')`;
    if (model) this.session.run(`SELECT setval(${sequence}, ${db.table(model).nextId}, false)`);
  }

  /** A statement has changed these rows, or any. The engine's are sent again, whether or not it took the change. */
  distrust(name: string, ids?: number[]): void {
    const copy = this.copies.get(name);
    if (!copy) return;
    copy.changedAt = 0;
    if (!ids) copy.sent = undefined;
    for (const id of ids ?? []) copy.sent?.set(id, { id });
  }

  /** For when PostgreSQL may not even have the tables. */
  forget(): void {
    this.copies.clear();
  }

  private define(table: SqlTable, earlier?: SqlTable): Copy {
    const { session } = this;
    session.atomically(() => session.run(definition(table, earlier)));
    // `ON CONFLICT` needs these, and a statement should meet those that the engine cannot check.
    for (const [key, sql] of table.model?.layers.flatMap((layer) => layer.sqlConstraints ?? []) ?? []) {
      const name = quoteName(`${table.name}_${key}`);
      const change = `DROP CONSTRAINT IF EXISTS ${name}, ADD CONSTRAINT ${name} ${sql}`;
      this.tryTo(`ALTER TABLE ${quoteName(table.name)} ${change}`);
    }
    const copy = { table, changedAt: 0, spreadChangedAt: 0 };
    this.copies.set(table.name, copy);
    return copy;
  }

  /** Gives the error, if it failed. */
  private tryTo(...texts: string[]): SqlError | undefined {
    try {
      this.session.atomically(() => texts.forEach((text) => this.session.run(text)));
      return undefined;
    } catch (error) {
      if (error instanceof SqlError) return error;
      throw error;
    }
  }

  /** With no `outdated`, every row is. */
  private send(
    env: Env,
    { name, model, columns }: SqlTable,
    outdated: Row[] | undefined,
    fresh: Row[],
  ): void {
    const table = quoteName(name);
    const key = model ? [{ name: "id", key: "id" }] : columns;
    const keys = outdated?.map((row) => `(${key.map((column) => Number(row[column.key])).join()})`);
    const filter =
      keys && `WHERE (${key.map((column) => quoteName(column.name)).join()}) IN (VALUES ${keys.join()})`;
    const statements = keys?.length === 0 ? [] : [`DELETE FROM ${table} ${filter ?? ""}`];
    const toRecord = (row: Row) =>
      Object.fromEntries([
        ["id", row.id],
        ...columns.map((column) => [column.name, toSql(env, column, row)]),
      ]);
    for (let start = 0; start < fresh.length; start += ROWS_AT_ONCE) {
      const records = quoteText(toJson(fresh.slice(start, start + ROWS_AT_ONCE).map(toRecord)));
      statements.push(
        `INSERT INTO ${table} SELECT * FROM jsonb_populate_recordset(NULL::${table}, ${records})`,
      );
    }
    if (statements.length) this.runOverConstraints(table, statements);
  }

  /** No trigger hears these statements. The engine's rows are the truth, so a constraint that refuses them gives way. */
  private runOverConstraints(table: string, statements: string[]): void {
    for (;;) {
      const error = this.tryTo(
        "SET session_replication_role = replica",
        ...statements,
        "RESET session_replication_role",
      );
      if (!error) return;
      const { sqlstate = "", constraint_name, column_name = "" } = error.report;
      const name = constraint_name && quoteName(constraint_name);
      const ways = name
        ? [`ALTER TABLE ${table} DROP CONSTRAINT ${name}`, `DROP INDEX ${name}`]
        : [`ALTER TABLE ${table} ALTER COLUMN ${quoteName(column_name)} DROP NOT NULL`];
      if (!sqlstate.startsWith("23") || ways.every((way) => this.tryTo(way))) throw error;
    }
  }
}

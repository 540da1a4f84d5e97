/**
 * The models whose rows come from SQL: a view that their `init()` has made, or their `_table_query`.
 *
 * Their rows are selected when the ORM is about to use them, if anything that they come from has changed. They are
 * put in a table of the engine's that no transaction, snapshot or ledger knows, and from there on are like any others.
 */
import type { Values } from "../data";
import { entryOf } from "../maps";
import type { Env } from "../orm/recordset/env";
import type { RowSource } from "../orm/storage/database";
import type { Row } from "../orm/storage/store";
import type { Python } from "../python/python";
import type { Field } from "../schema/field";
import type { Model } from "../schema/model";
import { changedAt } from "./copies";
import { quoteName, SqlError } from "./protocol";
import type { Sql } from "./sql";
import { columnsOf, tableNameOf } from "./tables";
import { fromSql } from "./values";

/** A view that uses any of these may change between two transactions, though no record does. */
const CLOCK_WORDS = ["now", "current_date", "current_timestamp", "localtimestamp", "age", "clock_timestamp"];

interface Reading {
  /** When and for whom the rows were last found to be up to date. */
  checked?: string;
  context?: Values;
  /** All that the rows follow from. */
  origin?: string;
  isBusy?: boolean;
}

/** Odoo counts every row of a view, even those whose id is missing or taken, so they get one of their own. */
function toRows(model: Model, records: Values[]): Row[] {
  const fields = columnsOf(model).map(({ field }) => field as Field);
  const taken = new Set<unknown>();
  let lastId = records.reduce((highest, { id }) => Math.max(highest, Number(id) || 0), 0);
  return records.map((record) => {
    const isFree = Number(record.id) > 0 && !taken.has(record.id);
    taken.add(record.id);
    const values = fields.map((field) => [field.name, fromSql(field, record[field.name])]);
    return { ...Object.fromEntries(values), id: isFree ? Number(record.id) : ++lastId };
  });
}

export class SqlViews implements RowSource {
  private readonly readings = new Map<string, Reading>();

  constructor(
    private readonly python: Python,
    private readonly sql: Sql,
  ) {}

  refresh(env: Env, model: Model): void {
    const { store } = env.db;
    const reading = entryOf(this.readings, model.name, (): Reading => ({}));
    const moment = () =>
      `${store.version} ${store.transactionCount} ${this.sql.session.version} ${env.uid} ${this.python.isPaused}`;
    if (reading.isBusy || (reading.checked === moment() && reading.context === env.context)) return;
    reading.isBusy = true;
    try {
      const real = env.withMode({ draft: undefined });
      store.transaction(() => env.db.showing(undefined, () => this.read(real, model, reading)));
      Object.assign(reading, { checked: moment(), context: env.context });
    } finally {
      reading.isBusy = false;
    }
  }

  private read(env: Env, model: Model, reading: Reading): void {
    const { sql } = this;
    const { db } = env;
    const source = this.sourceOf(env, model);
    if (!source) {
      reading.origin = undefined;
      return db.store.setDerivedRows(model.name, undefined);
    }
    const words = sql.names.reachedBy(source);
    const tables = sql.tablesAmong(words);
    sql.flush(env, tables);
    const time = CLOCK_WORDS.some((word) => words.has(word)) && db.store.transactionCount;
    const origin = () =>
      [source, time, sql.session.version, ...tables.map((table) => changedAt(db, table))].join();
    if (reading.origin === origin()) return;
    db.store.setDerivedRows(model.name, this.select(env, model, source));
    reading.origin = origin();
  }

  /** What to select from. A mock's records take the place of the SQL, as its methods do of the Python. */
  private sourceOf(env: Env, model: Model): string | undefined {
    const { python } = this;
    const hasMockRecords = env.db.mocks.some(({ mock }) => mock.models?.[model.name]?.records);
    if (python.isPaused || hasMockRecords) return undefined;
    const ask = (inner: Env) => python.run<string | null>(inner, "table_query", inner.browse(model, []));
    const query =
      model.sqlSource === "query" && python.attempt(env, `${model.name}._table_query`, ask, () => null);
    if (query) return `(${query}\n)`;
    const name = tableNameOf(model);
    return this.sql.names.ownTables.has(name) ? undefined : quoteName(name);
  }

  /** Undefined leaves the model an ordinary table, as it is without SQL. */
  private select(env: Env, model: Model, source: string): Row[] | undefined {
    try {
      const { rows } = this.sql.execute(env, `SELECT to_jsonb(tyto_row.*) FROM ${source} tyto_row`);
      return toRows(
        model,
        rows.map(([row]) => JSON.parse(row as string)),
      );
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      // Whatever kept `init()` from making the view has been reported, or its addon is not installed yet.
      if (error.report.message_primary === `relation ${source} does not exist`) return undefined;
      const { location } = model;
      if (!error.gap)
        throw Object.assign(error, {
          location,
          message: `The SQL of ${model.name} failed: ${error.message}`,
        });
      env.db.notify({ code: "python_gap", location, details: [`${model.name}._table_query`, error.gap] });
      return undefined;
    }
  }
}

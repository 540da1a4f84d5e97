/**
 * The addons' raw SQL, on a real PostgreSQL.
 *
 * The engine's records stay the truth. Before a statement runs, the tables that it names (`names.ts`, `tables.ts`)
 * are brought up to date in PostgreSQL (`copies.ts`). Afterwards, the rows that it touched are written to the engine
 * (`write_back.ts`). So a rollback of the engine's needs nothing more: the next statement finds that rows differ.
 * Only what PostgreSQL alone has, such as a view, is undone there (`session.ts`). `views.ts` gives their rows to the
 * models that are defined in SQL.
 */
import type { Env } from "../orm/recordset/env";
import type { Database } from "../orm/storage/database";
import { isWorkedOut } from "../schema/field";
import { Copies } from "./copies";
import { Names } from "./names";
import { SqlError, type Outcome, type Postgres } from "./protocol";
import { Session } from "./session";
import { tablesOf, type SqlTable } from "./tables";
import { readTouched, writeBack } from "./write_back";

const UNDEFINED_TABLE = "42P01";
const UNDEFINED_COLUMN = "42703";
const DUPLICATE_COLUMN = "42701";

/** How the tables of Odoo's own `base`, `web`, `bus` and `mail` are named. Tyto has only some of them. */
const SKETCHED_TABLE = /"(ir|res|base|web|bus|mail|discuss|report)_/;

/** The tags of statements that may change what only PostgreSQL has. */
const DEFINING = /^(CREATE|ALTER|DROP|REFRESH|COMMENT|DO|CALL)\b/;

export class Sql {
  readonly session: Session;
  readonly names = new Names();
  private readonly copies: Copies;

  constructor(
    postgres: Postgres,
    private readonly db: Database,
  ) {
    this.session = new Session(postgres, db.store, () => this.copies.forget());
    this.copies = new Copies(this.session);
  }

  tablesAmong(words: Set<string>): SqlTable[] {
    const tables = tablesOf(this.db.schema);
    return [...words].flatMap((word) => tables.get(word) ?? []);
  }

  /** Works out the stored values of these tables that wait to be. */
  flush(env: Env, tables: SqlTable[]): void {
    for (const { model, many2many } of this.db.stale.size ? tables : []) {
      const fields = model ? model.fields.values() : [many2many];
      for (const field of fields) if (field?.store && isWorkedOut(field)) env.flush(field);
    }
  }

  /** Runs one statement or several, whole or not at all. It must be called in a transaction, with no draft laid. */
  execute(env: Env, text: string, input?: string): Outcome {
    const words = this.names.reachedBy(text);
    const tables = this.tablesAmong(words);
    // A compute that runs SQL must not be set off again by it.
    if (!env.mode.batch) this.flush(env, tables);
    this.session.begin();
    for (const table of tables) this.copies.update(env, table);
    if (["insert", "copy", "nextval"].some((word) => words.has(word)))
      for (const table of tables) this.copies.alignIds(env, table);
    try {
      return this.runAndWriteBack(env, text, words, input);
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      // A hook that runs before its addon's install may add a column early. Here every column is there from the start.
      const tolerant = text.replace(/\badd\s+column\s+(?!\s*if\b)/gi, "$&IF NOT EXISTS ");
      if (error.report.sqlstate === DUPLICATE_COLUMN && env.mode.install && tolerant !== text)
        return this.execute(env, tolerant);
      error.gap = this.gapBehind(error, tables);
      throw error;
    }
  }

  private runAndWriteBack(env: Env, text: string, words: Set<string>, input?: string): Outcome {
    const { session, copies, names, db } = this;
    const run = (): Outcome => {
      const outcome = session.run(text, input);
      const touched = readTouched(session, tablesOf(db.schema), outcome);
      for (const { table, ids } of touched) copies.distrust(table.name, ids);
      if (outcome.tags.some((tag) => /^(ALTER|DROP) TABLE/.test(tag))) copies.forget();
      if (touched.length) db.store.transaction(() => writeBack(env, touched));
      return outcome;
    };
    const usesOwnTable = [...names.ownTables].some((name) => words.has(name));
    const writes = ["insert", "update", "delete", "truncate", "copy", "merge"].some((word) =>
      words.has(word),
    );
    return session.atomically(
      run,
      ({ tags }) => names.learn(text) || tags.some((tag) => DEFINING.test(tag)) || (usesOwnTable && writes),
    );
  }

  /** What Tyto lacks, if a statement that failed here may well work on Odoo. */
  private gapBehind({ report }: SqlError, tables: SqlTable[]): string | undefined {
    const { sqlstate, message_primary: message = "", message_hint } = report;
    const { schema, project } = this.db;
    const isSketched = tables.some(({ model }) => model && schema.isSketch(model));
    const isLacking =
      (sqlstate === UNDEFINED_TABLE && (project.absent.length > 0 || SKETCHED_TABLE.test(message))) ||
      // PostgreSQL gives a hint for a name that is only misspelt.
      (sqlstate === UNDEFINED_COLUMN && isSketched && (project.absent.length > 0 || !message_hint)) ||
      /^(extension .* is not available|function (unaccent|similarity)\b|operator class "gi)/.test(message);
    return isLacking ? `something that this SQL needs (${message})` : undefined;
  }
}

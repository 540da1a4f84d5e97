/** PostgreSQL's transaction, which follows the engine's. */
import type { Store } from "../orm/storage/store";
import { CRASH, query, SqlError, type Outcome, type Postgres } from "./protocol";

/** One PostgreSQL serves every install in turn. */
const owners = new WeakMap<Postgres, Session>();

/**
 * The trigger of each copied table says which row a statement has touched. A table of pairs has no ids, and
 * neither has a `TRUNCATE`, so those only name the table.
 */
export const TOUCHED = "TY001";

const FRESH_START = `
  DISCARD TEMP; RESET ALL; DROP SCHEMA IF EXISTS public CASCADE; CREATE SCHEMA public;
  CREATE FUNCTION tyto_touched() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    RAISE INFO USING ERRCODE = '${TOUCHED}', TABLE = TG_TABLE_NAME,
      MESSAGE = concat_ws(' ', to_jsonb(OLD)->'id', to_jsonb(NEW)->'id');
    RETURN NULL;
  END $$`;

export class Session {
  /** Rises whenever PostgreSQL may have changed in what it alone has, such as its views. */
  version = 0;
  /** The engine's transaction that PostgreSQL's open one stands for. */
  private following?: number;
  private savepointCount = 0;

  /** `onLost` hears that what was copied to PostgreSQL may no longer be there. */
  constructor(
    private readonly postgres: Postgres,
    private readonly store: Store,
    private readonly onLost: () => void,
  ) {}

  /** Nothing else can see PostgreSQL's last transaction, so it is only committed when the next one begins. */
  begin(): void {
    if (owners.get(this.postgres) !== this) {
      owners.set(this.postgres, this);
      this.run("ROLLBACK");
      this.run(FRESH_START);
      this.lose();
    }
    if (this.following === this.store.transactionCount) return;
    try {
      this.run("COMMIT; BEGIN");
    } catch (error) {
      // A deferred constraint has failed, too late for its call to hear of it.
      if (!(error instanceof SqlError)) throw error;
      this.run("BEGIN");
      this.lose();
    }
    this.following = this.store.transactionCount;
  }

  run(text: string, input?: string): Outcome {
    return query(this.postgres, text, input);
  }

  /**
   * Runs `task` whole or not at all. If `isLasting` says that it changed what only PostgreSQL has, then that is
   * undone should the engine roll back.
   */
  atomically<Result>(task: () => Result, isLasting?: (result: Result) => boolean): Result {
    const savepoint = `tyto_${++this.savepointCount}`;
    this.run(`SAVEPOINT ${savepoint}`);
    let result: Result;
    try {
      result = task();
    } catch (error) {
      this.leave(`ROLLBACK TO ${savepoint}; RELEASE ${savepoint}`);
      throw error;
    }
    if (!isLasting?.(result)) {
      this.leave(`RELEASE ${savepoint}`);
      return result;
    }
    this.version++;
    this.store.onRollBack(() => {
      this.leave(`ROLLBACK TO ${savepoint}`);
      this.lose();
    });
    return result;
  }

  /** The savepoint is gone if the addon has ended the transaction, with a `COMMIT` among its other statements. */
  private leave(text: string): void {
    try {
      this.run(text);
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      if (error.report !== CRASH) this.run("ROLLBACK; BEGIN");
      this.lose();
    }
  }

  private lose(): void {
    this.version++;
    this.onLost();
  }
}

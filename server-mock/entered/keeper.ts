import { asInstaller } from "../install/install";
import type { Database } from "../orm/storage/database";
import type { StoreSnapshot, Write } from "../orm/storage/store";
import { toChanges } from "./changes";
import { InstallIds } from "./install_ids";
import { layLedger } from "./lay";
import type { Change, Ledger } from "./ledger";

/**
 * Joins a ledger to one backend. It never changes the ledger: its owner takes the changes, stores them, and
 * only then applies them. So the ledger holds nothing that a crash could take away.
 */
export class Keeper {
  private db!: Database;
  private installed!: StoreSnapshot;
  private changes: Change[] = [];
  private writes: Write[] = [];

  /** `onWrite` hears that there is something to take, which a mock's timer can bring about between calls. */
  constructor(
    readonly ledger: Ledger,
    private readonly onWrite: () => void = () => {},
  ) {}

  /** Runs an install, whose records get the ids that they had before. */
  install(db: Database, run: () => void): void {
    const ids = new InstallIds(this.ledger);
    this.db = db;
    this.reserveIds();
    db.idSource = ids;
    run();
    db.idSource = undefined;
    this.changes = ids.changes;
    this.installed = db.store.snapshot();
  }

  /** Shows the install with the ledger as it is now. Writes that were not taken are dropped. */
  lay(): void {
    const { db } = this;
    db.store.onCommit = undefined;
    db.store.restore(this.installed);
    this.reserveIds();
    asInstaller(db, (env) => layLedger(env, this.ledger));
    this.writes = [];
    db.store.onCommit = (writes) => {
      for (const write of writes) this.writes.push(write);
      this.onWrite();
    };
  }

  /** Notes that the backend has gone back to its install. */
  reset(): void {
    this.writes = [];
    this.changes.push({ type: "reset" });
  }

  /** What happened since this was last asked. */
  takeChanges(): Change[] {
    return [...this.changes.splice(0), ...toChanges(this.db, this.writes.splice(0))];
  }

  /** The changes that take these writes back. */
  toUndo(writes: Write[]): Change[] {
    const opposite = writes.map((write) => ({ ...write, before: write.after, after: write.before }));
    return toChanges(this.db, opposite.reverse());
  }

  private reserveIds(): void {
    for (const [name, { lastId }] of this.ledger.models) {
      const table = this.db.table(name);
      table.nextId = Math.max(table.nextId, lastId + 1);
    }
  }
}

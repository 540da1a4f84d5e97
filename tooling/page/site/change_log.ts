import { openDB, type IDBPDatabase } from "idb";
import { areChanges } from "../../../server-mock/entered/is_change";
import type { Change } from "../../../server-mock/entered/ledger";

/** The stored format's version. Version 1 was a dump in `sessionStorage`. */
const VERSION = 2;
const STORE = "changes";
/** The tokens of the requests whose changes are in the log. See `last_requests.ts`. */
const TOKENS = "tokens";

/** The log is folded into one entry when a page finds it longer than this. */
const MAX_ENTRIES = 200;

export class DamagedLog extends Error {}

/** A site's changes in IndexedDB: a numbered entry for each call that made any. All its tabs share it. */
export class ChangeLog {
  /** The number of the last entry that this tab has read or written. */
  private position = 0;

  private constructor(private readonly database: IDBPDatabase) {}

  /** Rejects with a `VersionError` if a later Tyto has written it. */
  static async open(name: string): Promise<ChangeLog> {
    const database = await openDB(name, VERSION, {
      upgrade: (created) => [STORE, TOKENS].forEach((store) => created.createObjectStore(store)),
      // A later version of the site, in another tab, waits for this.
      blocking: () => database.close(),
    });
    return new ChangeLog(database);
  }

  /** What other tabs have added since this one last looked. */
  async readNew(): Promise<Change[]> {
    const { store } = this.database.transaction(STORE);
    const range = IDBKeyRange.lowerBound(this.position, true);
    const [numbers, entries] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
    if (!entries.every(areChanges)) throw new DamagedLog();
    this.position = Number(numbers.at(-1) ?? this.position);
    return entries.flat();
  }

  async hasToken(token: string): Promise<boolean> {
    return (await this.database.count(TOKENS, token)) > 0;
  }

  /** Settles once the entry is on disk. It fails if another tab has added one that this tab has not read. */
  async append(changes: Change[], { replacesAll = false, token = "" } = {}): Promise<void> {
    const number = this.position + 1;
    const transaction = this.database.transaction([STORE, TOKENS], "readwrite", { durability: "strict" });
    const store = transaction.objectStore(STORE);
    // After a fold the next number may be free, though later ones are taken.
    const unread = store.count(IDBKeyRange.lowerBound(number));
    const write = async (): Promise<unknown> => {
      if (await unread) throw new Error("another tab saved at the same moment");
      const removal = replacesAll && store.delete(IDBKeyRange.upperBound(number, true));
      const entry = store.add(changes, number);
      return Promise.all([removal, entry, token && transaction.objectStore(TOKENS).put(true, token)]);
    };
    await Promise.all([write(), transaction.done]);
    this.position = number;
  }

  /** `whole` is all that the log says. A tab that has read part of the log starts again at its `reset`. */
  async foldIfLong(whole: () => Change[]): Promise<void> {
    if ((await this.database.count(STORE)) <= MAX_ENTRIES) return;
    await this.append([{ type: "reset" }, ...whole()], { replacesAll: true });
  }
}

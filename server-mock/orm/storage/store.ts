/**
 * Rows never change in place: a write replaces the row. So a rollback is a list of old rows to put back, and a
 * snapshot shares its rows with the tables until they are next written.
 */

/** A missing value is NULL. */
export type Row = Readonly<{ id: number; [column: string]: unknown }>;

export type StoreSnapshot = Map<string, { rows: Map<number, Row>; nextId: number }>;

/** One row replaced. No `before` is an insertion, and no `after` a deletion. */
export interface Write {
  table: Table;
  id: number;
  before?: Row;
  after?: Row;
  /** Set on an entry of the journal that changes no row, and stands for a change somewhere else. */
  undo?(): void;
}

/** A model's table has the model's name, and a table of many2many pairs has a colon in its own. */
export const isLinkTable = (name: string): boolean => name.includes(":");

const NO_IDS: ReadonlySet<number> = new Set();

type Index = Map<unknown, Set<number>>;

function addTo(index: Index, value: unknown, id: number): void {
  if (value === null || value === undefined) return;
  const ids = index.get(value);
  if (ids) ids.add(id);
  else index.set(value, new Set([id]));
}

let clock = 0;

export class Table {
  /** Rises whenever a row changes. A table that takes the place of another starts higher than that one. */
  changedAt = ++clock;
  /** A column is indexed from its first look-up on. */
  private readonly indexes = new Map<string, Index>();
  /** While true, a snapshot holds `rows` too, and the first write copies them. */
  isShared = false;

  constructor(
    readonly name: string,
    public rows = new Map<number, Row>(),
    /** Outside the journal: as in PostgreSQL, a rollback gives no id back. */
    public nextId = 1,
  ) {}

  idsWhere(column: string, value: unknown): ReadonlySet<number> {
    let index = this.indexes.get(column);
    if (!index) {
      this.indexes.set(column, (index = new Map()));
      for (const row of this.rows.values()) addTo(index, row[column], row.id);
    }
    return index.get(value) ?? NO_IDS;
  }

  where(column: string, value: unknown): Row[] {
    return Array.from(this.idsWhere(column, value), (id) => this.rows.get(id) as Row);
  }

  replace(id: number, row: Row | undefined): Row | undefined {
    if (this.isShared) {
      this.rows = new Map(this.rows);
      this.isShared = false;
    }
    this.changedAt = ++clock;
    const old = this.rows.get(id);
    for (const [column, index] of this.indexes) {
      if (old?.[column] === row?.[column]) continue;
      index.get(old?.[column])?.delete(id);
      addTo(index, row?.[column], id);
    }
    if (row) this.rows.set(id, row);
    else this.rows.delete(id);
    if (id >= this.nextId) this.nextId = id + 1;
    return old;
  }
}

/** Makes a write apply to a row that has changed since: it keeps only the columns that it changed itself. */
function rebase(write: Write, current: Row | undefined): void {
  const { before, after } = write;
  write.before = current;
  if (!before || !after) return;
  const changed = Object.entries(after).filter(([column, value]) => before[column] !== value);
  write.after = current && { ...current, ...Object.fromEntries(changed) };
}

/** The tables of models and of many2many pairs, with a journal to undo a failed call. */
export class Store {
  readonly tables = new Map<string, Table>();
  /** Hears each write once no transaction can take it back. */
  onCommit?: (writes: Write[]) => void;
  /** Rises whenever any row changes, so that a cache can tell that it is out of date. */
  version = 0;
  /** Rises whenever an outermost transaction begins. */
  transactionCount = 0;
  /** The tables whose rows follow from others. No journal and no snapshot has them. */
  private readonly derived = new Map<string, Table>();
  private readonly realJournal: Write[] = [];
  private journal = this.realJournal;
  private depth = 0;

  get isInTransaction(): boolean {
    return this.depth > 0;
  }

  table(name: string): Table {
    let table = (this.derived.size ? this.derived.get(name) : undefined) ?? this.tables.get(name);
    if (!table) this.tables.set(name, (table = new Table(name)));
    return table;
  }

  isDerived(name: string): boolean {
    return this.derived.has(name);
  }

  /** Gives a table these rows in place of its own, or with undefined its own again. */
  setDerivedRows(name: string, rows: Row[] | undefined): void {
    if (!rows && !this.derived.delete(name)) return;
    this.version++;
    if (!rows) return;
    // A search that is under way may hold the table, so it stays the same object.
    const table = this.derived.get(name) ?? new Table(name);
    this.derived.set(name, table);
    for (const id of [...table.rows.keys()]) table.replace(id, undefined);
    for (const row of rows) table.replace(row.id, row);
  }

  /** Has `undo` called if the open transaction is rolled back to before now. */
  onRollBack(undo: () => void): void {
    this.journal.push({ table: new Table(""), id: 0, undo });
  }

  /** Without a row, this deletes. */
  put(table: Table, id: number, row: Row | undefined): void {
    const write = { table, id, before: table.replace(id, row), after: row };
    this.version++;
    if (this.depth) this.journal.push(write);
    else this.onCommit?.([write]);
  }

  /**
   * Undoes what `task` wrote if it throws, or in any case when `keep` is false. Transactions nest, and the
   * outermost tells `onKept` what was written in all.
   */
  transaction<T>(task: () => T, keep = true, onKept?: (writes: Write[]) => void): T {
    const mark = this.mark();
    let succeeded = false;
    if (this.depth++ === 0) this.transactionCount++;
    try {
      const result = task();
      succeeded = true;
      return result;
    } finally {
      if (!succeeded || !keep) this.rollBack(mark);
      if (--this.depth === 0 && this.journal.length) {
        const writes = this.journal.splice(0);
        onKept?.(writes);
        this.onCommit?.(writes);
      }
    }
  }

  /** A savepoint, which holds until the transaction around it ends. */
  mark(): number {
    return this.journal.length;
  }

  /** As `mark`, whether or not a draft is laid. */
  realMark(): number {
    return this.realJournal.length;
  }

  rollBack(mark: number): void {
    this.version++;
    for (const { table, id, before, undo } of this.journal.splice(mark).reverse()) {
      table.replace(id, before);
      undo?.();
    }
  }

  /** Takes a draft's writes off the tables, and goes back to the real journal. */
  lift(): void {
    for (const { table, id, before } of this.journal.toReversed()) table.replace(id, before);
    this.journal = this.realJournal;
  }

  /** Lays a draft's writes over the tables as they now are, and makes them the journal. */
  lay(writes: Write[]): void {
    for (const write of writes) {
      const current = write.table.rows.get(write.id);
      if (current !== write.before) rebase(write, current);
      write.table.replace(write.id, write.after);
    }
    this.journal = writes;
  }

  /** Takes back committed writes. A column that something else has changed since stays as it is. */
  undo(writes: Write[]): void {
    for (const { table, id, before, after } of writes.toReversed()) {
      const current = table.rows.get(id);
      if (!before || !after) {
        this.put(table, id, before);
      } else if (current) {
        const untouched = Object.keys(after).filter((column) => current[column] === after[column]);
        const restored = Object.fromEntries(untouched.map((column) => [column, before[column]]));
        this.put(table, id, { ...current, ...restored });
      }
    }
  }

  snapshot(): StoreSnapshot {
    for (const table of this.tables.values()) table.isShared = true;
    return new Map([...this.tables].map(([name, { rows, nextId }]) => [name, { rows, nextId }]));
  }

  restore(snapshot: StoreSnapshot): void {
    this.version++;
    for (const name of this.tables.keys()) if (!snapshot.has(name)) this.tables.delete(name);
    for (const [name, { rows, nextId }] of snapshot) {
      if (this.tables.get(name)?.rows !== rows) this.tables.set(name, new Table(name, rows));
      Object.assign(this.table(name), { nextId, isShared: true });
    }
  }
}

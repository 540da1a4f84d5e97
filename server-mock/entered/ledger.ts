/**
 * What the user entered, kept apart from what an install made.
 *
 * An install is thrown away whenever a model, a data file or a mock is edited. The ledger outlives it: it
 * knows no schema, and so forgets nothing while a model or a field is broken or absent. The parts:
 *
 * - `Ledger` is the data. It is built by applying `Change`s in order, and those are what is stored: in the
 *   dev server's memory, in the file of `--keep`, or in a static site's IndexedDB.
 * - `install_ids.ts` gives each installed record the id that it had before, so that an id always means one record.
 * - `lay.ts` lays the ledger over a new install, and `changes.ts` turns later writes into changes.
 * - `Keeper` joins these to one backend.
 */

/** A value, with the type that its field had then: `float`, or `many2one res.partner`. */
export type TypedValue = [type: string, value: unknown];

export type TypedValues = Record<string, TypedValue>;

/** One link of a many2many: the id in each of its table's two columns. */
export type Pair = Record<string, number>;

/** This is a stored format. A change to it needs a new version of the `--keep` file and of the site's database. */
export type Change =
  /** An install gave these ids to its records, which are known by these keys. */
  | { type: "ids"; model: string; ids: [key: string, id: number][] }
  /** Ids up to this one have been used, perhaps by records that are gone. */
  | { type: "used"; model: string; id: number }
  | { type: "create" | "write"; model: string; id: number; values: TypedValues }
  | { type: "delete"; model: string; id: number }
  | { type: "link" | "unlink"; table: string; pair: Pair }
  /** Forgets all that was entered. Installed records keep their ids. */
  | { type: "reset" };

export interface Entry {
  /** `created` records are the user's. The other two are about installed ones. */
  state: "created" | "edited" | "deleted";
  values: TypedValues;
}

export class ModelLedger {
  readonly installedIds = new Map<string, number>();
  readonly entries = new Map<number, Entry>();
  /** No new record may take an id up to this one, whether or not its owner is there today. */
  lastId = 0;
}

function valueIn<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}

export class Ledger {
  readonly models = new Map<string, ModelLedger>();
  /** By table, then by the pair as text. */
  readonly links = new Map<string, Map<string, { pair: Pair; isLinked: boolean }>>();

  constructor(changes: Iterable<Change> = []) {
    this.apply(changes);
  }

  apply(changes: Iterable<Change>): void {
    for (const change of changes) this.applyOne(change);
  }

  /** The fewest changes that build this ledger. */
  toChanges(): Change[] {
    const changes: Change[] = [];
    for (const [model, { installedIds, entries, lastId }] of this.models) {
      if (installedIds.size) changes.push({ type: "ids", model, ids: [...installedIds] });
      changes.push({ type: "used", model, id: lastId });
      for (const [id, { state, values }] of entries) {
        if (state === "deleted") changes.push({ type: "delete", model, id });
        else changes.push({ type: state === "created" ? "create" : "write", model, id, values });
      }
    }
    for (const [table, pairs] of this.links) {
      for (const { pair, isLinked } of pairs.values())
        changes.push({ type: isLinked ? "link" : "unlink", table, pair });
    }
    return changes;
  }

  private applyOne(change: Change): void {
    if (change.type === "reset") return this.forgetEntered();
    if ("pair" in change) {
      const key = JSON.stringify(Object.entries(change.pair).sort());
      const pairs = valueIn(this.links, change.table, () => new Map());
      pairs.set(key, { pair: change.pair, isLinked: change.type === "link" });
      return;
    }
    const model = valueIn(this.models, change.model, () => new ModelLedger());
    if (change.type === "ids") {
      for (const [key, id] of change.ids) {
        model.installedIds.set(key, id);
        model.lastId = Math.max(model.lastId, id);
      }
      return;
    }
    model.lastId = Math.max(model.lastId, change.id);
    if (change.type === "used") return;
    const known = model.entries.get(change.id);
    if (change.type === "delete") {
      if (known?.state === "created") model.entries.delete(change.id);
      else model.entries.set(change.id, { state: "deleted", values: {} });
      return;
    }
    // To create an installed record that was deleted is to undo that deletion.
    const isUsers = known ? known.state === "created" : change.type === "create";
    const values = { ...known?.values, ...change.values };
    model.entries.set(change.id, { state: isUsers ? "created" : "edited", values });
  }

  private forgetEntered(): void {
    this.links.clear();
    for (const model of this.models.values()) {
      model.entries.clear();
      model.lastId = [...model.installedIds.values()].reduce((last, id) => Math.max(last, id), 0);
    }
  }
}

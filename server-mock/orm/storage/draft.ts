import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Database } from "./database";
import type { Write } from "./store";

/**
 * Unsaved records: those of an onchange, or of Python's `new()`.
 *
 * There is no second engine for them. A draft is a list of writes that `Database.showing` lays over the real tables
 * while the draft is worked on, and lifts again. A record that was never saved has a negative id. A saved one keeps
 * its id, and so has two faces: with the draft laid, and without it.
 */
export class Draft {
  lastId = 0;
  readonly writes: Write[] = [];
  readonly stale = new Map<Field, Set<number>>();
  /** The client's own names for new lines. */
  readonly virtualIds = new Map<number, unknown>();
  private readonly members = new Map<string, Set<number>>();

  /** Notes that a saved record is being edited in this draft. */
  add(model: Model, id: number): void {
    const ids = this.members.get(model.name) ?? new Set();
    this.members.set(model.name, ids.add(id));
  }

  has(model: Model, id: number): boolean {
    return id < 0 || (this.members.get(model.name)?.has(id) ?? false);
  }

  /** As `has`, but the lines of an edited record count too, although nothing has read or written them yet. */
  covers(db: Database, model: Model, id: number): boolean {
    if (this.has(model, id)) return true;
    const row = db.row(model, id);
    for (const { name, type, comodel, mirrors } of model.fields.values()) {
      const owner = type === "many2one" && mirrors.length ? row?.[name] : undefined;
      if (owner && this.has(comodel as Model, owner as number)) return true;
    }
    return false;
  }
}

import type { Values } from "../data";
import { messageOf } from "../errors";
import { setColumns } from "../orm/mutation/columns";
import { defaultValues } from "../orm/mutation/defaults";
import { recompute } from "../orm/mutation/recompute";
import { markStale, notifyChange } from "../orm/mutation/staleness";
import { removeRecords } from "../orm/mutation/unlink";
import type { Env } from "../orm/recordset/env";
import { toColumn } from "../orm/storage/convert";
import type { Field } from "../schema/field";
import { isManaged, type Model } from "../schema/model";
import { hasColumn, typeOf } from "./changes";
import type { Entry, Ledger, Pair, TypedValue } from "./ledger";

/** Types between which a value is worth converting. Whether a given value fits is found by trying. */
const CONVERTIBLE = /^(char|text|html|selection|integer|float|monetary|date|datetime)$/;

const MAX_ROUNDS = 10_000;

/** A record of the ledger that has a row in this install. */
interface Laid {
  model: Model;
  id: number;
  columns: Values;
}

/** The user may overrule such a compute, so the ledger's value stands. Other computes are worked out anew. */
const isOverridable = (field: Field): boolean => Boolean(field.computation) && !field.readonly;

/**
 * Lays the ledger over a new install. Whatever does not fit this install is left out of it, and stays in the
 * ledger for a later one: nothing here changes the ledger.
 */
export function layLedger(env: Env, ledger: Ledger): void {
  new Overlay(env, ledger).lay();
}

class Overlay {
  private readonly laid: Laid[] = [];
  /** By model: the ids that were deleted, or that something points to though this install lacks them. */
  private readonly missing = new Map<Model, Set<number>>();

  constructor(
    private readonly env: Env,
    private readonly ledger: Ledger,
  ) {}

  lay(): void {
    const entries = this.placeRecords();
    for (const [model, id, entry] of entries) this.layValues(model, id, entry);
    this.layLinks();
    for (const [model, id, entry] of entries)
      if (entry.state === "created") this.fillNewFields(model, id, entry);
    for (const [model, ids] of this.missing) removeRecords(this.env, model, [...ids]);
    this.recomputeAroundEntered();
    // A compute may have been set off by another one, and replaced what the user typed.
    for (const { model, id, columns } of this.laid) {
      const typed = Object.entries(columns).filter(([name]) => this.isTyped(model, name));
      if (typed.length && this.env.db.row(model, id))
        setColumns(this.env, model, id, Object.fromEntries(typed));
    }
    this.recomputeAroundEntered();
  }

  /** Makes every row first, since values refer to rows in any order. */
  private placeRecords(): [Model, number, Entry][] {
    const { db } = this.env;
    const placed: [Model, number, Entry][] = [];
    for (const model of db.schema.models.values()) {
      for (const [id, entry] of this.ledger.models.get(model.name)?.entries ?? []) {
        const isInstalled = db.row(model, id) !== undefined;
        if (entry.state === "deleted") {
          this.noteMissing(model, id);
          continue;
        }
        if (entry.state === "edited" && !isInstalled) continue;
        if (entry.state === "created" && isInstalled)
          this.warn(`a mock gives the id ${id} of ${model.name} to a record, and an entered record has it`);
        db.patch(model, id, {});
        placed.push([model, id, entry]);
      }
    }
    return placed;
  }

  private layValues(model: Model, id: number, { values }: Entry): void {
    const columns: Values = {};
    for (const [name, typed] of Object.entries(values)) {
      const field = model.fields.get(name);
      if (name === "parent_path" || (field && !hasColumn(field))) continue;
      const value = this.valueFor(field, typed);
      if (value !== undefined) columns[name] = value;
      if (field?.comodel && typeof value === "number") this.expect(field.comodel, value);
    }
    this.attempt(model.name, () => setColumns(this.env, model, id, columns));
    for (const field of model.fields.values()) {
      if (field.store && !isOverridable(field)) markStale(this.env, field, [id]);
    }
    this.laid.push({ model, id, columns });
  }

  /** Undefined when the value cannot be shown in the field as it is now. */
  private valueFor(field: Field | undefined, [type, value]: TypedValue): unknown {
    if (type === typeOf(field) && type !== "selection") return value;
    if (!field || value === null) return field && null;
    if (CONVERTIBLE.test(type) && CONVERTIBLE.test(field.type)) {
      try {
        return toColumn(this.env, field, value, {});
      } catch {
        // It is reported below, as a value of any other type is.
      }
    }
    if (!field.model.isStandIn)
      this.warn(`${field.model.name}.${field.name} no longer takes its ${type} values`, field);
    return undefined;
  }

  private layLinks(): void {
    const { env } = this;
    for (const model of env.db.schema.models.values()) {
      if (model.kind === "abstract") continue;
      for (const field of model.fields.values()) {
        const pairs = field.links && this.ledger.links.get(field.links.table);
        for (const { pair, isLinked } of pairs?.values() ?? []) this.layLink(field, pair, isLinked);
      }
    }
  }

  /** Two fields may share a table. The second finds its pairs in place, and only tells what depends on it. */
  private layLink(field: Field, pair: Pair, isLinked: boolean): void {
    const { db } = this.env;
    const { table, own, other } = field.links as NonNullable<Field["links"]>;
    if (!db.row(field.model, pair[own]) || !db.row(field.comodel as Model, pair[other])) return;
    const rows = db.table(table).where(own, pair[own]);
    const present = rows.find((row) => row[other] === pair[other]);
    if (isLinked && !present) db.insert(table, pair);
    if (!isLinked && present) db.remove(table, present.id);
    notifyChange(this.env, field, [pair[own]]);
    if (isOverridable(field)) db.stale.get(field)?.delete(pair[own]);
  }

  /** As in Odoo, a field that a model gains gives its default to the records that were already there. */
  private fillNewFields(model: Model, id: number, { values }: Entry): void {
    const { env } = this;
    for (const field of model.fields.values()) {
      if (!hasColumn(field) || isManaged(field) || Object.hasOwn(values, field.name)) continue;
      if (field.path || field.computation) {
        markStale(env, field, [id]);
        continue;
      }
      this.attempt(`the default of ${model.name}.${field.name}`, () => {
        const value = defaultValues(env.model(model.name), [field.name])[field.name];
        if (value !== undefined)
          setColumns(env, model, id, { [field.name]: toColumn(env, field, value, {}) });
      });
    }
  }

  private isTyped(model: Model, name: string): boolean {
    const field = model.fields.get(name);
    return field !== undefined && isOverridable(field);
  }

  /** As `flush`, but it spares what the user overruled, and a compute that throws keeps its last value. */
  private recomputeAroundEntered(): void {
    const { stale } = this.env.db;
    for (const { model, id, columns } of this.laid) {
      for (const name in columns) if (this.isTyped(model, name)) stale.get(model.field(name))?.delete(id);
    }
    for (let round = 0; stale.size && round < MAX_ROUNDS; round++) {
      const [[field, ids]] = stale;
      stale.delete(field);
      const subject = `the compute of ${field.model.name}.${field.name}`;
      for (const id of ids) this.attempt(subject, () => recompute(this.env, field, [id]), field);
    }
    stale.clear();
  }

  private expect(model: Model, id: number): void {
    if (!this.env.db.row(model, id)) this.noteMissing(model, id);
  }

  private noteMissing(model: Model, id: number): void {
    this.missing.set(model, (this.missing.get(model) ?? new Set<number>()).add(id));
  }

  private attempt(subject: string, task: () => unknown, field?: Field): void {
    try {
      task();
    } catch (error) {
      this.warn(`${subject} failed: ${messageOf(error)}`, field);
    }
  }

  private warn(cause: string, field?: Field): void {
    this.env.db.notify({ code: "records_not_kept", location: field?.location, details: [cause] });
  }
}

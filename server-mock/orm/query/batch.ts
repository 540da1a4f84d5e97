/**
 * A compute in Odoo's style gets many records, and assigns to one or more fields of each. While it runs, those
 * assignments are caught here: they are no writes, so no override of `write` hears them, and nothing is stored
 * for a field that has no column.
 */
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import { entryOf } from "../../maps";
import { isToMany, type Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import { toColumn } from "../storage/convert";
import { toIds } from "../storage/record_ids";

const MAX_DEPTH = 100;

let depth = 0;

/** Runs a compute or follows a path, and stops one that leads back to itself. */
export function deriving<T>(field: Field, task: () => T): T {
  const name = `${field.model.name}.${field.name}`;
  try {
    if (++depth > MAX_DEPTH) throw new ValueError(`${name} depends on itself.`);
    const result = task();
    if (!(result instanceof Promise)) return result;
    result.catch(() => {});
    throw new ValueError(`The compute of ${name} is async, and a read cannot wait for it.`);
  } finally {
    depth--;
  }
}

/** What a compute gave, as it would be stored. */
export const toRawValue = (env: Env, field: Field, value: unknown, row: Values): unknown =>
  isToMany(field) ? toIds(value) : toColumn(env, field, value, row);

type ValuesByField = Map<Field, Map<number, unknown>>;

export class Batch {
  /** The batch whose compute read this one's field. */
  private readonly outer?: Batch;

  private constructor(
    private readonly env: Env,
    /** By field, then by id: what has been assigned. */
    readonly values: ValuesByField,
    private readonly ids: Set<number>,
  ) {
    this.outer = env.mode.batch;
  }

  static run(env: Env, first: Field, ids: number[]): Batch {
    const values: ValuesByField = new Map(fieldsComputedWith(first).map((field) => [field, new Map()]));
    const batch = new Batch(env, values, new Set(ids));
    const records = env.withMode({ batch }).browse(first.model, ids);
    deriving(first, () => first.computation?.batch?.assign(records));
    return batch;
  }

  /** One whose values are known from the start, as they are for an inverse. */
  static holding(env: Env, values: ValuesByField): Batch {
    return new Batch(env, values, new Set([...values.values()].flatMap((byId) => [...byId.keys()])));
  }

  /** The running batch, this or one around it, that has this value to assign. */
  owning(env: Env, field: Field, id: number): Batch | undefined {
    if (this.values.has(field) && this.ids.has(id) && this.seesSameRecord(env, field, id)) return this;
    return this.outer?.owning(env, field, id);
  }

  /** A saved record that a draft edits is another record outside that draft. */
  private seesSameRecord(env: Env, { model }: Field, id: number): boolean {
    const { draft } = this.env.mode;
    return draft === env.mode.draft || (draft !== undefined && !draft.covers(env.db, model, id));
  }

  assign(field: Field, id: number, raw: unknown): void {
    this.values.get(field)?.set(id, raw);
  }

  /**
   * What a running compute reads of a field that it has to assign, or undefined if that is worked out as usual.
   * Before it is assigned, a stored field has its old value. Any other is computed for that record alone, so
   * that a record's value may depend on its parent's in the same batch.
   */
  read(field: Field, id: number, stored: () => unknown): unknown {
    const assigned = this.values.get(field);
    if (assigned?.has(id)) return assigned.get(id);
    return field.store || this.ids.size === 1 ? stored() : undefined;
  }
}

/** The field, with the others that its compute assigns to. */
export function fieldsComputedWith(first: Field): Field[] {
  const key = first.computation?.batch?.key;
  return [...first.model.fields.values()].filter((field) => field.computation?.batch?.key === key);
}

interface Cache {
  storeVersion: number;
  values: ValuesByField;
}

/**
 * Computed values that have no column. They may depend on the user and the context, and last until any write.
 * They are kept by draft, or else by database, then by context, and then by user.
 */
const caches = new WeakMap<object, WeakMap<Values, Map<number, Cache>>>();

function cachedValues({ db, mode, context, uid, su }: Env, field: Field): Map<number, unknown> {
  const byContext = entryOf(caches, mode.draft ?? db, () => new WeakMap());
  const byUser = entryOf(byContext, context, () => new Map<number, Cache>());
  const storeVersion = db.store.version;
  const cache = entryOf(byUser, su || !mode.isGuarded ? -uid : uid, () => ({
    storeVersion,
    values: new Map(),
  }));
  if (cache.storeVersion !== storeVersion) Object.assign(cache, { storeVersion, values: new Map() });
  return entryOf(cache.values, field, () => new Map());
}

/** Runs a compute that has no column, and gives what it assigned to `field`. */
function computeAndCache(env: Env, field: Field, ids: number[]): Map<number, unknown> {
  const { values } = Batch.run(env, field, ids);
  for (const [computed, assigned] of values) {
    if (computed.store) continue;
    const cached = cachedValues(env, computed);
    for (const [id, value] of assigned) cached.set(id, value);
  }
  return values.get(field) as Map<number, unknown>;
}

/** Computes a field with no column for all these records in one run, ahead of their being read one by one. */
export function prefetch(env: Env, field: Field, ids: number[]): void {
  if (!field.computation?.batch || field.store) return;
  const known = cachedValues(env, field);
  const isDue = (id: number): boolean => {
    const row = env.db.row(field.model, id);
    if (!row || known.has(id) || env.mode.batch?.owning(env, field, id)) return false;
    return !(env.mode.draft && field.name in row);
  };
  const due = [...new Set(ids)].filter(isDue);
  if (due.length) computeAndCache(env, field, due);
}

export function batchValue(env: Env, field: Field, id: number): unknown {
  const known = cachedValues(env, field);
  const values = known.has(id) ? known : computeAndCache(env, field, [id]);
  if (values.has(id)) return values.get(id);
  // A field that the user may fill in need not be given a value.
  if (!field.readonly) return isToMany(field) ? [] : null;
  throw new ValueError(`The compute of ${field.model.name}.${field.name} gave the record ${id} no value.`);
}

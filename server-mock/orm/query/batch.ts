/**
 * A compute in Odoo's style gets many records, and assigns to one or more fields of each. While it runs, those
 * assignments are caught here: they are no writes, so no override of `write` hears them, and nothing is stored
 * for a field that has no column.
 */
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import { isToMany, type Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import { toColumn } from "../storage/convert";
import { toIds } from "../storage/record_ids";
import type { Row } from "../storage/store";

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

export class Batch {
  /** By field, then by id: what has been assigned. */
  readonly values = new Map<Field, Map<number, unknown>>();
  private readonly ids: Set<number>;

  private constructor(
    first: Field,
    ids: number[],
    /** The batch whose compute read this one's field. */
    private readonly outer?: Batch,
  ) {
    this.ids = new Set(ids);
    for (const field of first.model.fields.values()) {
      if (field.computation?.batch?.key === first.computation?.batch?.key) this.values.set(field, new Map());
    }
  }

  static run(env: Env, field: Field, ids: number[]): Batch {
    const batch = new Batch(field, ids, env.mode.batch);
    const records = env.withMode({ batch }).browse(field.model, ids);
    deriving(field, () => field.computation?.batch?.assign(records));
    return batch;
  }

  /** Takes the assignments to the batch's fields out of a write, and gives the rest. */
  capture({ env, _model: model, ids }: Records, given: Values): Values {
    const rest: Values = {};
    for (const [name, value] of Object.entries(given)) {
      const field = model.field(name);
      const assigned = this.values.get(field);
      if (!assigned) rest[name] = value;
      for (const id of ids) assigned?.set(id, toRawValue(env, field, value, env.db.row(model, id) ?? {}));
    }
    return rest;
  }

  /**
   * What a running compute reads of a field that it has to assign, or undefined if that is worked out as usual.
   * Before it is assigned, a stored field has its old value. Any other is computed for that record alone, so
   * that a record's value may depend on its parent's in the same batch.
   */
  read(field: Field, row: Row, stored: () => unknown): unknown {
    const assigned = this.values.get(field);
    if (!assigned || !this.ids.has(row.id)) return this.outer?.read(field, row, stored);
    if (assigned.has(row.id)) return assigned.get(row.id);
    return field.store || this.ids.size === 1 ? stored() : undefined;
  }
}

interface Cache {
  storeVersion: number;
  values: Map<Field, Map<number, unknown>>;
}

/** Computed values that have no column. They may depend on the user and the context, and last until any write. */
const caches = new WeakMap<Env, Cache>();

function cachedValues(env: Env, field: Field): Map<number, unknown> {
  const storeVersion = env.db.store.version;
  let cache = caches.get(env);
  if (cache?.storeVersion !== storeVersion) caches.set(env, (cache = { storeVersion, values: new Map() }));
  const values = cache.values.get(field) ?? new Map<number, unknown>();
  cache.values.set(field, values);
  return values;
}

/** Computes a field with no column for all these records in one run, ahead of their being read one by one. */
export function prefetch(env: Env, field: Field, ids: number[]): void {
  if (!field.computation?.batch || field.store) return;
  const known = cachedValues(env, field);
  const due = [...new Set(ids)].filter((id) => !known.has(id) && env.db.row(field.model, id));
  if (!due.length) return;
  for (const [computed, assigned] of Batch.run(env, field, due).values) {
    const values = cachedValues(env, computed);
    for (const id of due) if (assigned.has(id)) values.set(id, assigned.get(id));
  }
}

export function batchValue(env: Env, field: Field, id: number): unknown {
  prefetch(env, field, [id]);
  const values = cachedValues(env, field);
  if (values.has(id)) return values.get(id);
  throw new ValueError(`The compute of ${field.model.name}.${field.name} gave the record ${id} no value.`);
}

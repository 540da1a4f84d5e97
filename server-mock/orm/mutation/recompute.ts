/**
 * Works out the stored values that `staleness.ts` has marked. Storing one may mark others, until none is left.
 *
 * As on Odoo that is put off until a value is read or its transaction ends, so that a compute gets all its records
 * in one batch, and never meets a record whose lines are still being created.
 */
import { ValueError } from "../../errors";
import { isToMany, type Field } from "../../schema/field";
import { Batch } from "../query/batch";
import { deriveValue } from "../query/values";
import type { Env } from "../recordset/env";
import { setColumns } from "./columns";
import { checkComputed } from "./constraints";
import { setLinks } from "./links";

const MAX_ROUNDS = 10_000;

function store(env: Env, field: Field, id: number, value: unknown): void {
  if (!env.db.row(field.model, id)) return;
  if (isToMany(field)) setLinks(env.sudo(), field, id, value as number[]);
  else setColumns(env, field.model, id, { [field.name]: value });
}

/**
 * The compute's other fields are stored only where they were stale too, so that one which the user has just
 * given stands. A value that the compute does not assign stays as it was.
 */
function recomputeBatch(env: Env, first: Field, ids: number[]): void {
  const batch = Batch.run(env, first, ids);
  const due = [...batch.values].flatMap(([field, assigned]) => {
    const wasStale = (id: number): boolean => field === first || Boolean(env.db.stale.get(field)?.delete(id));
    const stale = field.store ? ids.filter(wasStale) : [];
    env.mode.recomputed?.push([field, stale]);
    return stale.filter((id) => assigned.has(id)).map((id) => ({ field, id, value: assigned.get(id) }));
  });
  for (const { field, id, value } of due) store(env, field, id, value);
  checkComputed(env.browse(first.model, ids).exists(), [...batch.values.keys()]);
}

/** Works the field out for these records, whether or not it is stale. */
export function recompute(env: Env, field: Field, ids: number[]): void {
  const { db } = env;
  for (const id of ids) db.stale.get(field)?.delete(id);
  env.mode.recomputed?.push([field, ids]);
  const rows = ids.flatMap((id) => db.row(field.model, id) ?? []);
  if (!field.computation?.batch)
    for (const row of rows) store(env, field, row.id, deriveValue(env, field, row));
  else if (rows.length)
    recomputeBatch(
      env,
      field,
      rows.map(({ id }) => id),
    );
}

const dependents = new WeakMap<Field, Set<Field>>();

/** Every field that a change of this one can reach, however many steps away. */
function dependentsOf(field: Field): Set<Field> {
  let found = dependents.get(field);
  if (!found) {
    const next = (from: Field) => [...from.triggers.map((trigger) => trigger.field), ...from.mirrors];
    found = new Set(next(field));
    for (const reached of found) for (const further of next(reached)) found.add(further);
    dependents.set(field, found);
  }
  return found;
}

/** Such as a full name, which needs the parent's. Its records are computed one by one, so that each can ask for another. */
const isRecursive = (field: Field): boolean => field.triggers.some((trigger) => trigger.field === field);

/** Works out one stale value. A batch compute takes all the others of its field along. */
export function recomputeStale(env: Env, field: Field, id: number): void {
  const takesAll = field.computation?.batch && !isRecursive(field) && !env.mode.draft;
  recompute(env, field, takesAll ? [...(env.db.stale.get(field) ?? [])] : [id]);
}

function recomputeAll(env: Env, field: Field): void {
  const { stale } = env.db;
  const ids = stale.get(field) ?? new Set();
  // Working one value out may read, and so work out, others of the list.
  for (const id of [...ids]) if (ids.has(id)) recomputeStale(env, field, id);
  if (!ids.size && stale.get(field) === ids) stale.delete(field);
}

/** The fields that `settle` is at work on. Fields that depend on each other would keep it going for ever. */
const settling = new Set<Field>();

function endless(field: Field): ValueError {
  return new ValueError(`${field.model.name}.${field.name} never stops changing.`);
}

/**
 * A change marks only the stored values next to it, and those mark the next when they are worked out. So whether a
 * value is stale is only known once nothing that it depends on is. This works those out.
 */
export function settle(env: Env, field: Field): void {
  if (!env.db.stale.size || settling.has(field)) return;
  const isSource = (other: Field) =>
    other !== field && !settling.has(other) && dependentsOf(other).has(field);
  settling.add(field);
  try {
    for (let round = 0; ; round++) {
      const source = [...env.db.stale.keys()].find(isSource);
      if (!source) return;
      if (round > MAX_ROUNDS) throw endless(source);
      flushField(env, source);
    }
  } finally {
    settling.delete(field);
  }
}

/** Brings one field up to date on all its records. */
export function flushField(env: Env, field: Field): void {
  settle(env, field);
  recomputeAll(env, field);
}

export function flush(env: Env): void {
  const { stale } = env.db;
  for (let round = 0; stale.size; round++) {
    const [field] = stale.keys();
    if (round > MAX_ROUNDS) throw endless(field);
    flushField(env, field);
  }
}

/** Ends a change. Inside a transaction, which flushes when it ends, there is no hurry. */
export function flushIfAlone(env: Env): void {
  if (!env.db.store.isInTransaction) flush(env);
}

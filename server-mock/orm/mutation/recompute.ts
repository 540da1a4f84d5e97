/** Works out the stored values that `staleness.ts` has marked. Storing one may mark others, until none is left. */
import { ValueError } from "../../errors";
import { isToMany, type Field } from "../../schema/field";
import { Batch } from "../query/batch";
import { deriveValue } from "../query/values";
import type { Env } from "../recordset/env";
import { setColumns } from "./columns";
import { setLinks } from "./links";

const MAX_ROUNDS = 10_000;

function store(env: Env, field: Field, id: number, value: unknown): void {
  if (isToMany(field)) setLinks(env, field, id, value as number[]);
  else setColumns(env, field.model, id, { [field.name]: value });
}

/**
 * The compute's other fields are stored only where they were stale too, so that one which the user has just
 * given stands. A value that the compute does not assign stays as it was.
 */
function recomputeBatch(env: Env, first: Field, ids: number[]): void {
  const due = [...Batch.run(env, first, ids).values].flatMap(([field, assigned]) => {
    const wasStale = (id: number): boolean => field === first || Boolean(env.db.stale.get(field)?.delete(id));
    const stored = field.store ? ids.filter((id) => wasStale(id) && assigned.has(id)) : [];
    return stored.map((id) => ({ field, id, value: assigned.get(id) }));
  });
  for (const { field, id, value } of due) store(env, field, id, value);
}

/** Works the field out for these records, whether or not it is stale. */
export function recompute(env: Env, field: Field, ids: number[]): void {
  const { db } = env;
  for (const id of ids) db.stale.get(field)?.delete(id);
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

/** Works out one stale value. A batch compute takes all the others of its field along. */
export function recomputeStale(env: Env, field: Field, id: number): void {
  recompute(env, field, field.computation?.batch ? [...(env.db.stale.get(field) ?? [])] : [id]);
}

export function flush(env: Env): void {
  const { stale } = env.db;
  for (let round = 0; stale.size; round++) {
    const [[field, ids]] = stale;
    if (round > MAX_ROUNDS) throw new ValueError(`${field.model.name}.${field.name} never stops changing.`);
    // Working one value out may read, and so work out, others of the list.
    for (const id of [...ids]) if (ids.has(id)) recomputeStale(env, field, id);
    if (!ids.size && stale.get(field) === ids) stale.delete(field);
  }
}

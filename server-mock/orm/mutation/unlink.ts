import { IntegrityError } from "../../errors";
import { isWorkedOut, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import { removeTranslations } from "../storage/translations";
import { removeXmlIds } from "../storage/xml_ids";
import { setColumns } from "./columns";
import { flushIfAlone } from "./recompute";
import { holdersOf, notifyChange } from "./staleness";

type Doomed = Map<Model, Set<number>>;

/** The records, with all that `ondelete="cascade"` takes along. */
function collectDoomed(env: Env, first: Model, ids: number[]): Doomed {
  const doomed: Doomed = new Map();
  const pending: [Model, number[]][] = [[first, ids]];
  for (const [model, candidates] of pending) {
    const known = doomed.get(model) ?? new Set();
    const fresh = candidates.filter((id) => !known.has(id) && known.add(id));
    if (!fresh.length) continue;
    doomed.set(model, known);
    for (const field of model.referrers) {
      if (!field.links && field.ondelete === "cascade")
        pending.push([field.model, holdersOf(env, field, fresh)]);
    }
  }
  return doomed;
}

function dropPairs({ db }: Env, { links }: Field, side: "own" | "other", ids: number[]): void {
  if (!links) return;
  for (const id of ids)
    for (const pair of db.table(links.table).where(links[side], id)) db.remove(links.table, pair.id);
}

/** The records that refer to doomed ones through `field`, and are not doomed themselves. */
function survivorsOf(env: Env, field: Field, ids: number[], doomed: Doomed): number[] {
  return holdersOf(env, field, ids).filter((id) => !doomed.get(field.model)?.has(id));
}

function checkRestrictions(env: Env, doomed: Doomed): void {
  for (const [model, ids] of doomed) {
    const restricting = model.referrers.filter((field) => field.ondelete === "restrict");
    const field = restricting.find((candidate) => survivorsOf(env, candidate, [...ids], doomed).length);
    if (!field) continue;
    const user = `${field.model.description} (${field.model.name}.${field.name})`;
    throw new IntegrityError(
      "ForeignKeyViolation",
      `This record cannot be deleted while ${user} refers to it. You could archive it instead.`,
    );
  }
}

function release(env: Env, field: Field, ids: number[], doomed: Doomed): void {
  const holders = survivorsOf(env, field, ids, doomed);
  if (field.links) {
    notifyChange(env, field, holders);
    return dropPairs(env, field, "other", ids);
  }
  for (const id of holders) setColumns(env, field.model, id, { [field.name]: null });
}

function removeDoomed(env: Env, doomed: Doomed): void {
  for (const [model, set] of doomed) {
    const ids = [...set];
    for (const field of model.referrers) release(env, field, ids, doomed);
    for (const field of model.fields.values()) {
      if (!field.links)
        for (const mirror of field.mirrors) notifyChange(env, mirror, holdersOf(env, mirror, ids));
      dropPairs(env, field, "own", ids);
    }
  }
  for (const [model, ids] of doomed) {
    for (const id of ids) {
      env.db.remove(model, id);
      removeXmlIds(env.db, model.name, id);
      removeTranslations(env.db, model.name, id);
    }
  }
}

export function unlinkRecords(self: Records): void {
  const { env } = self;
  // What refers to a record may be a computed many2one that is still to be worked out.
  for (const field of self._model.referrers) if (isWorkedOut(field)) env.flush(field);
  const doomed = collectDoomed(env, self._model, self.exists().ids);
  checkRestrictions(env, doomed);
  removeDoomed(env, doomed);
  flushIfAlone(env);
}

/** Leaves nothing that refers to these ids, whether or not they have rows. No restriction stops it. */
export function removeRecords(env: Env, model: Model, ids: number[]): void {
  removeDoomed(env, collectDoomed(env, model, ids));
}

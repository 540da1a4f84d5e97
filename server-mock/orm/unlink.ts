import { ValidationError } from "../errors";
import type { Field } from "../schema/field";
import type { Model } from "../schema/model";
import type { Env } from "./env";
import { flush, holdersOf, notifyChange } from "./recompute";
import type { Records } from "./records";
import { setColumns } from "./write";
import { removeXmlIds } from "./xml_ids";

/** The records, with all that `ondelete="cascade"` takes along. */
function collectDoomed({ env, _model, ids }: Records): Map<Model, Set<number>> {
  const doomed = new Map<Model, Set<number>>();
  const pending: [Model, number[]][] = [[_model, ids]];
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

function release(env: Env, field: Field, ids: number[], doomed?: Set<number>): void {
  const holders = holdersOf(env, field, ids).filter((id) => !doomed?.has(id));
  if (field.links) {
    notifyChange(env, field, holders);
    return dropPairs(env, field, "other", ids);
  }
  if (holders.length && field.ondelete === "restrict") {
    const user = `${field.model.description} (${field.model.name}.${field.name})`;
    throw new ValidationError(
      `This record cannot be deleted while ${user} refers to it. You could archive it instead.`,
    );
  }
  for (const id of holders) setColumns(env, field.model, id, { [field.name]: null });
}

export function unlinkRecords(self: Records): void {
  const { env } = self;
  const doomed = collectDoomed(self.exists());
  for (const [model, set] of doomed) {
    const ids = [...set];
    for (const field of model.referrers) release(env, field, ids, doomed.get(field.model));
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
    }
  }
  flush(env);
}

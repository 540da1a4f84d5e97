import { entryOf } from "../../maps";
import { asCount, asText, asTexts } from "../../narrow";
import { markStale, notifyChange } from "../../orm/mutation/staleness";
import { Env } from "../../orm/recordset/env";
import { SUPERUSER_ID } from "../../orm/storage/known_ids";
import type { Requests } from ".";
import { asEnv, asRecords } from "./narrow";

export const transactionRequests: Requests = {
  /** Nothing is stale at a mark, so nothing is after going back to it. */
  savepoint({ scene: { db, mode } }, env) {
    (env ? asEnv(env) : new Env(db, SUPERUSER_ID, {}, { ...mode, draft: undefined })).flush();
    return db.store.mark();
  },

  roll_back({ scene: { db } }, mark) {
    db.store.rollBack(asCount(mark));
    db.stale.clear();
    db.forgetChecks();
  },

  flush: (_, env) => asEnv(env).flush(),

  flush_fields(_, records, names) {
    const { env, _model: model } = asRecords(records);
    const fields = names ? asTexts(names).map((name) => model.field(name)) : model.fields.values();
    for (const field of fields) env.flush(field);
  },

  /** Forgets the computed values that have no column, and which records were fetched. */
  invalidate({ scene: { db } }) {
    db.forgetChecks();
    db.store.version++;
  },

  modified(_, records, names) {
    const { env, _model: model, ids } = asRecords(records);
    for (const name of asTexts(names)) notifyChange(env, model.field(name), ids);
    env.db.store.version++;
  },

  mark_stale(_, records, name, isStale) {
    const { env, _model: model, ids } = asRecords(records);
    const field = model.field(asText(name));
    if (isStale) markStale(env, field, ids);
    else for (const id of ids) env.db.stale.get(field)?.delete(id);
  },

  /** Counts these values as protected once more, or once less. */
  protect(_, records, name, step) {
    const { env, _model: model, ids } = asRecords(records);
    const counts = entryOf(env.db.protections, model.field(asText(name)), () => new Map());
    for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + Number(step));
  },

  stale_fields: ({ scene: { db } }) =>
    [...db.stale].flatMap(([{ model, name }, ids]) => (ids.size ? [[model.name, name]] : [])),

  stale_ids(_, records, name) {
    const { env, _model: model } = asRecords(records);
    return [...(env.db.stale.get(model.field(asText(name))) ?? [])];
  },
};

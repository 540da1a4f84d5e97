/** Access rights and record rules, applied to given records. */
import { AccessError } from "../../errors";
import { entryOf } from "../../maps";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import { accessRefusal, checkAccess, checkField, hasAccess, isGuarded, nameOfRow, VERBS } from "./access";
import type { Operation } from "./access";
import { compileRule } from "./filter";
import { demandsOn } from "./rules";
import { envAlong } from "./values";

export interface Refusal {
  /** The records that are refused. */
  ids: number[];
  message: string;
}

const MAX_LISTED = 6;

/** Why the user may not do this to some of the records, if that is so. With no records, only the model counts. */
export function refusalOf({ env, _model: model, ids }: Records, operation: Operation): Refusal | undefined {
  if (!hasAccess(env, model, operation)) return { ids, message: accessRefusal(env, model, operation) };
  const rows = ids.flatMap((id) => (id > 0 && env.db.row(model, id)) || []);
  const refused = new Set<number>();
  const broken = (rows.length ? demandsOn(env, model, operation) : []).filter(({ tree }) => {
    const test = compileRule(env, model, tree);
    const failing = rows.filter((row) => test(row) !== true);
    for (const { id } of failing) refused.add(id);
    return failing.length;
  });
  if (!broken.length) return undefined;
  const listed = [...refused].slice(0, MAX_LISTED).join(", ") + (refused.size > MAX_LISTED ? ", …" : "");
  const rules = broken.flatMap((demand) => demand.rules).map(({ id }) => nameOfRow(env.db, "ir.rule", id));
  const user = env.db.row("res.users", env.uid)?.login;
  const named = `${rules.length > 1 ? "rules" : "rule"} ${rules.join(", ")}`;
  const message =
    `The user ${user} may not ${VERBS[operation]} these ${model.description} (${model.name}) records: ${listed}.` +
    `\n\nThey do not meet the record ${rules.length ? named : "rules, as an override of ir.rule._compute_domain gives them"}.`;
  return { ids: [...refused], message };
}

export function refuse(records: Records, operation: Operation): void {
  const refusal = refusalOf(records, operation);
  if (refusal) throw new AccessError(refusal.message);
}

/** The check before one step of guarded work. A model may have its own say in it. Unsaved records need no rights. */
export function guard(records: Records, operation: Operation): void {
  const { env, _model: model } = records;
  if (!isGuarded(env) || env.mode.draft) return;
  if (env.db.behaviour.isOverridden(model, "check_access")) records.call("check_access", { operation });
  else refuse(records, operation);
}

/** A field with `groups` is fetched by itself, and all others of a record together. */
function fetchedIds({ db }: Env, subject: Field | Model): Set<number> {
  return entryOf(db.fetched, subject, () => new Set());
}

/**
 * Odoo checks nothing when Python reads a value that the transaction has already fetched or written, even if that was
 * under `sudo()`. Addons rely on it without knowing, as when they give a record away and then read its name.
 */
export function noteFetched({ env, _model: model, ids }: Records, fields: Field[] = []): void {
  for (const subject of [model, ...fields.filter(({ groups }) => groups)]) {
    const fetched = fetchedIds(env, subject);
    for (const id of ids) fetched.add(id);
  }
}

/** A related field that does without `sudo()` needs the right to read each record on its way. */
export function guardPath(records: Records, field: Field): void {
  if (!field.path || field.store || field.isInherited || !isGuarded(envAlong(records.env, field))) return;
  let reached = records.exists();
  for (const step of field.path) {
    guardFetch(reached, step);
    if (step.comodel) reached = reached.get(step.name);
  }
}

/** The check before Python reads a field. One that is computed on the spot is checked by what its compute reads. */
export function guardFetch(records: Records, field: Field): void {
  const { env, _model: model, ids } = records;
  const isPlainName = field.name === "display_name" && !field.computation;
  const isFetched = field.store || field.isInherited || isPlainName;
  guardPath(records, field);
  if (env.mode.draft || (!isFetched && !field.groups)) return;
  const fetched = fetchedIds(env, field.groups ? field : model);
  if (ids.every((id) => fetched.has(id))) return;
  if (isGuarded(env)) {
    checkField(env, field, "read");
    if (isFetched)
      refuse(
        env.browse(
          model,
          ids.filter((id) => !fetched.has(id)),
        ),
        "read",
      );
    if (field.holder) checkAccess(env, field.holder.model, "read");
  }
  noteFetched(records, [field]);
}

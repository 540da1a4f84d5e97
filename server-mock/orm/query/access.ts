/**
 * What a user may do, as far as their groups decide it: access rights, and `groups` on fields and views.
 *
 * Security has two strengths. A call from outside always needs the right that its method names. Work whose mode
 * `isGuarded` is also checked at each step, as on Odoo, and meets record rules: `rules.ts` works out their domain,
 * and `guard.ts` applies all of it to given records. A mock's body is never guarded.
 */
import { AccessError } from "../../errors";
import { entryOf } from "../../maps";
import { commaList } from "../../narrow";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Database } from "../storage/database";
import { SUPERUSER_ID } from "../storage/known_ids";
import { linkedIds } from "../storage/rows";
import type { Row } from "../storage/store";
import { findXmlId } from "../storage/xml_ids";

export type Operation = "read" | "write" | "create" | "unlink";

export const VERBS: Record<Operation, string> = {
  read: "read",
  write: "change",
  create: "create",
  unlink: "delete",
};

/** What has been worked out about one user. It holds until a table that it comes from changes. */
interface Standing {
  changedAt: number;
  groups: Set<number>;
  rights: Map<Model, Partial<Record<Operation, boolean>>>;
  rules: Map<Model, Row[]>;
}

const standings = new WeakMap<Database, Map<number, Standing>>();

const fieldOf = (db: Database, model: string, name: string): Field | undefined =>
  db.schema.models.get(model)?.fields.get(name);

function idsIn(db: Database, model: string, name: string, id: number): number[] {
  const field = fieldOf(db, model, name);
  return field ? linkedIds(db, field, id) : [];
}

const pairsChangedAt = (db: Database, model: string, name: string): number =>
  db.table(fieldOf(db, model, name)?.links?.table ?? "ir.rule").changedAt;

/** Rises whenever what any user may do can have changed. */
export const standingChangedAt = (db: Database): number =>
  Math.max(
    db.table("res.users").changedAt,
    pairsChangedAt(db, "res.users", "company_ids"),
    db.table("ir.model.access").changedAt,
    db.table("ir.rule").changedAt,
    pairsChangedAt(db, "res.users", "groups_id"),
    pairsChangedAt(db, "res.groups", "implied_ids"),
    pairsChangedAt(db, "ir.rule", "groups"),
  );

function standingOf({ db, uid }: Env): Standing {
  const changedAt = standingChangedAt(db);
  const byUser = entryOf(standings, db, () => new Map<number, Standing>());
  const known = byUser.get(uid);
  if (known?.changedAt === changedAt) return known;
  const groups = new Set(idsIn(db, "res.users", "groups_id", uid));
  for (const group of groups) for (const id of idsIn(db, "res.groups", "implied_ids", group)) groups.add(id);
  const standing: Standing = { changedAt, groups, rights: new Map(), rules: new Map() };
  byUser.set(uid, standing);
  return standing;
}

const isRefusedNothing = ({ su, uid }: Env): boolean => su || uid === SUPERUSER_ID;

/** Whether each step of this work is to be checked. */
export const isGuarded = (env: Env): boolean => env.mode.isGuarded === true && !isRefusedNothing(env);

/** `groups` as views write it: any of these XML ids, and none of those after a `!`. */
export function hasGroups(env: Env, groups: string | null | undefined): boolean {
  if (!groups) return true;
  const has = (xmlId: string) =>
    xmlId === "base.group_no_one"
      ? Boolean(env.context.debug)
      : standingOf(env).groups.has(findXmlId(env.db, xmlId)?.id ?? 0);
  const names = commaList(groups);
  const wanted = names.filter((name) => !name.startsWith("!"));
  return (
    !names.some((name) => name.startsWith("!") && has(name.slice(1))) && (!wanted.length || wanted.some(has))
  );
}

/** Whether a record with these `groups_id` is for this user. */
export function isInAny(env: Env, groupIds: number[]): boolean {
  const technical = findXmlId(env.db, "base.group_no_one")?.id;
  const { groups } = standingOf(env);
  return !groupIds.length || groupIds.some((id) => (id === technical ? env.context.debug : groups.has(id)));
}

/** The active rows of `ir.model.access` or `ir.rule` that are about this model. */
function rowsAbout(db: Database, table: string, model: Model): Row[] {
  const [described] = db.table("ir.model").idsWhere("model", model.name);
  return db
    .table(table)
    .where("model_id", described)
    .filter((row) => row.active !== false);
}

export const groupsOfRule = (db: Database, rule: Row): number[] => idsIn(db, "ir.rule", "groups", rule.id);

/** The model's record rules that are for everyone, or for one of this user's groups. */
export function rulesOfUser(env: Env, model: Model): Row[] {
  const { rules, groups } = standingOf(env);
  return entryOf(rules, model, () =>
    rowsAbout(env.db, "ir.rule", model).filter((rule) => {
      const wanted = groupsOfRule(env.db, rule);
      return !wanted.length || wanted.some((id) => groups.has(id));
    }),
  );
}

/** Undefined for a model that has no access line at all. */
function isGranted(env: Env, model: Model, operation: Operation): boolean | undefined {
  const { rights, groups } = standingOf(env);
  const known = entryOf(rights, model, (): Partial<Record<Operation, boolean>> => ({}));
  if (operation in known) return known[operation];
  const lines = rowsAbout(env.db, "ir.model.access", model);
  const grants = (line: Row) =>
    line[`perm_${operation}`] && (!line.group_id || groups.has(line.group_id as number));
  return (known[operation] = lines.length ? lines.some(grants) : undefined);
}

/** A model with no access line is closed where its addon's Python runs. Any other, such as a mock's, is open. */
export function hasAccess(env: Env, model: Model, operation: Operation): boolean {
  const { db } = env;
  // The lines of a stand-in's real addon are unknown, and those that others add only ever widen them.
  const isSketch = model.isStandIn || db.schema.builtinAddons.has(model.addon);
  if (isSketch || isRefusedNothing(env)) return true;
  const needsLine = env.mode.isGuarded && model.kind !== "abstract" && db.runningAddons.has(model.addon);
  return isGranted(env, model, operation) ?? !needsLine;
}

/** The record's label and XML id, as far as it has them. */
export function nameOfRow(db: Database, table: string, id: number): string {
  const [named] = db
    .table("ir.model.data")
    .where("res_id", id)
    .filter((row) => row.model === table);
  const label = `"${db.row(table, id)?.name || id}"`;
  return named ? `${label} (${named.complete_name})` : label;
}

function howToGetAccess({ db }: Env, model: Model, operation: Operation): string {
  const lines = rowsAbout(db, "ir.model.access", model);
  if (!lines.length) {
    const table = model.name.replaceAll(".", "_");
    return (
      `The model has no access line, so it is closed to every user, as on Odoo. Add one to ` +
      `${model.addon}/security/ir.model.access.csv, and list that file under "data" in the manifest:\n\n` +
      `id,name,model_id:id,group_id:id,perm_read,perm_write,perm_create,perm_unlink\n` +
      `access_${table},${model.name},model_${table},base.group_user,1,1,1,1`
    );
  }
  const groups = new Set(lines.flatMap((line) => (line[`perm_${operation}`] ? Number(line.group_id) : [])));
  if (!groups.size) return `No group may: no access line of the model sets perm_${operation}.`;
  return `These groups may: ${[...groups].map((id) => nameOfRow(db, "res.groups", id)).join(", ")}.`;
}

export function accessRefusal(env: Env, model: Model, operation: Operation): string {
  const refusal = `No access rule lets you ${VERBS[operation]} ${model.description} (${model.name}) records.`;
  return `${refusal}\n\n${howToGetAccess(env, model, operation)}`;
}

export function checkAccess(env: Env, model: Model, operation: Operation): void {
  if (!hasAccess(env, model, operation)) throw new AccessError(accessRefusal(env, model, operation));
}

/** Whether guarded work may use the field. Technical fields are hidden outside debug mode, but not forbidden. */
export function mayUseField(env: Env, { groups }: Field): boolean {
  if (!groups || !isGuarded(env)) return true;
  return hasGroups(env, groups) || hasGroups(env.withContext({ debug: true }), groups);
}

export function checkField(env: Env, field: Field, operation: Operation): void {
  if (mayUseField(env, field)) return;
  const { name, model, groups } = field;
  const who = groups === "." ? "code that runs under sudo()" : `the groups ${groups}`;
  throw new AccessError(
    `You may not ${VERBS[operation]} the field ${name} of ${model.description} (${model.name}). It is only for ${who}.`,
  );
}

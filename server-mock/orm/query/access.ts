import { AccessError } from "../../errors";
import { commaList } from "../../narrow";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import { SUPERUSER_ID } from "../storage/known_ids";
import { linkedIds } from "../storage/rows";
import { findXmlId } from "../storage/xml_ids";

export type Operation = "read" | "write" | "create" | "unlink";

const cache = new WeakMap<Env, Set<number>>();

/** The user's groups, with all that they imply. Worked out once for each environment. */
function groupsOf(env: Env): Set<number> {
  let groups = cache.get(env);
  if (!groups) {
    const { schema } = env.db;
    const member = schema.model("res.users").fields.get("groups_id");
    const implied = schema.models.get("res.groups")?.fields.get("implied_ids");
    groups = new Set(member ? linkedIds(env.db, member, env.uid) : []);
    if (implied)
      for (const group of groups) for (const id of linkedIds(env.db, implied, group)) groups.add(id);
    cache.set(env, groups);
  }
  return groups;
}

/** `groups` as views write it: any of these XML ids, and none of those after a `!`. */
export function hasGroups(env: Env, groups: string | null | undefined): boolean {
  const has = (xmlId: string) =>
    xmlId === "base.group_no_one"
      ? Boolean(env.context.debug)
      : groupsOf(env).has(findXmlId(env.db, xmlId)?.id ?? 0);
  const names = commaList(groups);
  const wanted = names.filter((name) => !name.startsWith("!"));
  return (
    !names.some((name) => name.startsWith("!") && has(name.slice(1))) && (!wanted.length || wanted.some(has))
  );
}

/** Whether a record with these `groups_id` is for this user. */
export function isInAny(env: Env, groupIds: number[]): boolean {
  const technical = findXmlId(env.db, "base.group_no_one")?.id;
  return (
    !groupIds.length || groupIds.some((id) => (id === technical ? env.context.debug : groupsOf(env).has(id)))
  );
}

/** A model with no access rule at all is open, so that stand-ins and mocked models need none. */
export function hasAccess(env: Env, model: Model, operation: Operation): boolean {
  const { db } = env;
  const [described] = db.table("ir.model").idsWhere("model", model.name);
  const rules = db
    .table("ir.model.access")
    .where("model_id", described)
    .filter((rule) => rule.active !== false);
  // The rules of a stand-in's real addon are unknown, and those that others add only ever widen them.
  const isSketch = model.isStandIn || db.schema.builtinAddons.has(model.addon);
  if (!rules.length || env.uid === SUPERUSER_ID || isSketch) return true;
  return rules.some(
    (rule) => rule[`perm_${operation}`] && (!rule.group_id || groupsOf(env).has(rule.group_id as number)),
  );
}

export function checkAccess(env: Env, model: Model, operation: Operation): void {
  if (hasAccess(env, model, operation)) return;
  const verb = { read: "read", write: "change", create: "create", unlink: "delete" }[operation];
  throw new AccessError(`No access rule lets you ${verb} ${model.description} (${model.name}) records.`);
}

import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import { toIds } from "../storage/record_ids";

/** What the model's `_search` finds, if it is overridden. Otherwise the caller can test rows by itself. */
export function overriddenSearch(env: Env, model: Model, domain: unknown): Set<number> | undefined {
  if (!env.db.behaviour.isOverridden(model, "_search")) return undefined;
  return new Set(toIds(env.browse(model, []).call("_search", { domain })));
}

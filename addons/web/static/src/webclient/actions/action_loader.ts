import { makeContext } from "@web/core/context";
import { rpc } from "@web/core/network/rpc";
import { evaluateExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { Cache } from "@web/core/utils/cache";
import { uniqueId } from "@web/core/utils/functions";
import type { AnyComponent, Values } from "@web/core/utils/props";
import { safeMarkup } from "@web/core/utils/sanitize";
import { currentName } from "@web/core/versions/profile";
import type { Env } from "@web/env";
import type { Action, ActionDescription, ActionOptions, ActionRequest } from "./action_types";
import { NotFoundError } from "./not_found";
import { isUnchanged, saveAction } from "./saved_action";

export type ClientFunction = (env: Env, action: Action, options: ActionOptions) => unknown;

export const actionRegistry = registry.category<AnyComponent | ClientFunction>("actions");
export const webComponents = registry.category<AnyComponent>("webComponents");

/** The tag of the client action that a key names, by itself or by its `static path`. */
export function clientTag(key: string): string | undefined {
  if (actionRegistry.contains(key) || webComponents.contains(key)) return key;
  return actionRegistry.getEntries().find(([, action]) => Reflect.get(action, "path") === key)?.[0];
}

function viewsOf({ views, view_mode, view_id, res_id }: ActionDescription): [number | false, string][] {
  const modes = view_mode?.split(",") ?? (res_id ? ["form"] : ["list", "form"]);
  const firstId = [view_id ?? false].flat()[0] as number | false;
  const listed = views?.length
    ? views
    : modes.map((mode, index) => [index ? false : firstId, mode.trim()] as const);
  return listed.map(([id, type]) => [id || false, currentName("viewType", type)]);
}

export function prepareAction(original: ActionDescription, additionalContext: Values = {}): Action {
  const context = makeContext([additionalContext, original.context], user.context);
  const domain = original.domain || [];
  const type = original.type ?? (original.tag ? "ir.actions.client" : "ir.actions.act_window");
  const action: Action = {
    ...original,
    type,
    context,
    original,
    viewStates: {},
    jsId: uniqueId("action_"),
    domain: typeof domain === "string" ? evaluateExpr(domain, { ...user.context, ...context }) : domain,
    help: original.help ? safeMarkup(original.help) : undefined,
  };
  if (type === "ir.actions.act_window") action.views = viewsOf(original);
  if (type === "ir.actions.act_window" || type === "ir.actions.client") action.target ||= "current";
  return action;
}

export function makeActionLoader(env: Env) {
  const cache = new Cache((params: Values) => rpc<ActionDescription>("/web/action/load", params));
  /** Each action as the server last gave it, to tell whether a description with its id has been changed. */
  const stored = new Map<unknown, ActionDescription>();
  env.bus.addEventListener("CLEAR-CACHES", () => cache.invalidate());

  async function describe(request: ActionRequest, context: Values): Promise<ActionDescription> {
    if (typeof request === "object" && request) return request;
    if (!request)
      throw new Error(`doAction needs an action, its id, its XML id or a client tag, and got ${request}.`);
    const tag = clientTag(String(request));
    if (tag) return { type: "ir.actions.client", tag };
    const { active_id, active_ids, active_model } = context;
    const params = { action_id: request, context: { ...user.context, active_id, active_ids, active_model } };
    const description = await cache.read(params);
    if (!description) throw new NotFoundError(`There is no action "${request}".`);
    stored.set(description.id, description);
    return structuredClone(description);
  }

  return async (request: ActionRequest, context: Values = {}) => {
    const action = prepareAction(await describe(request, context), context);
    const isBroughtBackByName = typeof request !== "object" || isUnchanged(request, stored.get(request.id));
    action.saved = saveAction(action, isBroughtBackByName ? context : undefined);
    return action;
  };
}

import { browser } from "@web/core/browser/browser";
import type { RouteState, RouteStep } from "@web/core/browser/route_url";
import { rpc } from "@web/core/network/rpc";
import { uniqueId } from "@web/core/utils/functions";
import { omit } from "@web/core/utils/objects";
import { actionRegistry, prepareAction } from "./action_loader";
import type { Action, ActionDescription, ActionOptions, ActionRequest, Controller } from "./action_types";
import { ControllerHost } from "./controller_host";

const STORAGE_KEY = "tyto.actions.v1";

function remembered(): Record<string, ActionDescription> {
  return JSON.parse(browser.sessionStorage.getItem(STORAGE_KEY) ?? "{}");
}

/** A URL names an action without an id only by its model or tag, so the tab keeps the rest. */
export function rememberAction({ id, res_model, tag, original, context }: Action): void {
  if (id || odoo.tyto.mode === "test") return;
  try {
    const all = { ...remembered(), [String(tag ?? res_model)]: { ...original, context } };
    browser.sessionStorage.setItem(STORAGE_KEY, JSON.stringify(all));
  } catch {
    // Its params are not JSON, or the storage is full: a reload opens it with defaults.
  }
}

/** How to open one step of a URL. */
export function requestOf(step: RouteState): [ActionRequest, ActionOptions] | undefined {
  const { action, model, resId, active_id, view_type } = step;
  const known = remembered()[String(action ?? model)];
  const additionalContext = {
    ...(active_id && { active_id, active_ids: [active_id] }),
    params: omit(step, "actionStack", "displayName"),
  };
  const props = resId ? { resId: resId === "new" ? false : resId } : {};
  const viewType = resId ? "form" : view_type === "tree" ? "list" : view_type;
  const options = { additionalContext, viewType, props };
  if (action) return [known ?? action, options];
  if (!model) return undefined;
  const fits = known && (resId ? !known.res_id || known.res_id === resId : !known.res_id);
  return [
    fits ? known : { res_model: model, view_mode: resId ? "form" : `${viewType ?? "list"},form` },
    options,
  ];
}

/** The breadcrumbs before a URL's last step, with their names. Steps that no longer exist are dropped. */
export async function virtualControllers(steps: RouteStep[]): Promise<Controller[]> {
  const unnamed = steps.filter((step) => !step.displayName && !actionRegistry.contains(String(step.action)));
  const actions = unnamed.map(({ action, model, resId }) => ({ action, model, resId }));
  const answers = actions.length
    ? await rpc<{ display_name?: string }[]>("/web/action/load_breadcrumbs", { actions })
    : [];
  return steps.flatMap((step) => {
    const displayName = unnamed.includes(step)
      ? answers[unnamed.indexOf(step)]?.display_name
      : (step.displayName ?? "");
    if (displayName === undefined) return [];
    const blank = { action: prepareAction({}), Component: ControllerHost, props: {}, config: {} };
    return {
      ...blank,
      jsId: uniqueId("controller_"),
      displayName,
      state: omit(step, "displayName"),
      isVirtual: true,
    };
  });
}

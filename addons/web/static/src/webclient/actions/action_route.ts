// Translates between controllers and the steps of a route, in both directions.
import { browser } from "@web/core/browser/browser";
import type { RouteState, RouteStep } from "@web/core/browser/route_url";
import { rpc, RPCError } from "@web/core/network/rpc";
import { uniqueId } from "@web/core/utils/functions";
import { asList, asPositive, asText, asValues, withoutBlanks } from "@web/core/utils/narrow";
import { deepCopy, deepEqual, omit, pick } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import { currentName } from "@web/core/versions/profile";
import { actionRegistry, clientTag, prepareAction } from "./action_loader";
import type { Action, ActionDescription, ActionOptions, ActionRequest, Controller } from "./action_types";
import { ControllerHost } from "./controller_host";
import { readSavedAction } from "./saved_action";

/** Version 1 kept one action without an id for each model or tag, in the tab. The client only reads it. */
const VERSION_1_KEY = "tyto.actions.v1";

function stepOf(controller: Controller, previous: Controller | undefined): RouteStep {
  const { action, state, displayName, view, props, saved = {} } = controller;
  const place = { ...pick(state, "action", "model", "resId", "active_id", "view_type"), displayName };
  if (controller.isVirtual) return { ...place, saved: withoutBlanks(saved), kept: controller.kept };
  // A record's URL stays short, unless its pager came from a list.
  const sharesPager = asList(props.resIds).length > 1;
  return {
    ...place,
    saved: withoutBlanks({
      action: previous?.action === action ? undefined : action.saved,
      search: saved.search,
      view: saved.view,
      records: sharesPager ? saved.records : undefined,
    }),
    kept: {
      view_type: view?.type,
      records: sharesPager ? undefined : saved.records,
      help: asText(action.original.help),
    },
  };
}

export function routeOf(stack: Controller[]): RouteState {
  const actionStack = stack.map((controller, index) => stepOf(controller, stack[index - 1]));
  return { ...stack.at(-1)!.state, actionStack };
}

/** How many of the first controllers are still as the first steps describe them. */
export function countMatching(stack: Controller[], steps: RouteStep[]): number {
  const essenceOf = (step: RouteStep = {}) =>
    deepCopy(pick(step, "action", "model", "resId", "view_type", "saved"));
  const firstOther = stack.findIndex(
    (controller, index) =>
      !deepEqual(essenceOf(stepOf(controller, stack[index - 1])), essenceOf(steps[index])),
  );
  return firstOther < 0 ? stack.length : firstOther;
}

/** Whether a step is the list from which the next one, a record of the same action, was opened. */
export function isListOf(list: RouteStep | undefined, record: RouteStep): list is RouteStep {
  const hasSameName = list?.action === record.action && list?.model === record.model;
  return Boolean(list && hasSameName && record.resId && !list.resId && !record.saved?.action);
}

export function viewTypeOf({ resId, view_type, kept }: RouteStep): string | undefined {
  const type = asText(view_type ?? kept?.view_type);
  if (resId) return asText(kept?.view_type) ?? "form";
  return type && currentName("viewType", type);
}

export function recordIdsOf(value: unknown): number[] | undefined {
  const ids = asList(value).flatMap((id) => asPositive(id) ?? []);
  return ids.length ? ids : undefined;
}

const readVersion1 = (): Values =>
  asValues(JSON.parse(browser.sessionStorage.getItem(VERSION_1_KEY) ?? "{}"));

/** For addons: keeps an action without an id in the tab, so that a URL with only its model or tag opens it. */
export function rememberAction({ id, res_model, tag, original, context }: Action): void {
  if (id) return;
  try {
    const all = { ...readVersion1(), [String(tag ?? res_model)]: { ...original, context } };
    browser.sessionStorage.setItem(VERSION_1_KEY, JSON.stringify(all));
  } catch {
    // Its params are not JSON, or the storage is full. The URL then opens it with defaults.
  }
}

function keptByVersion1({ action, model, resId }: RouteStep): ActionDescription | undefined {
  try {
    const known = withoutBlanks(asValues(readVersion1()[String(action ?? model)])) as
      ActionDescription | undefined;
    return action || !known?.res_id || known.res_id === resId ? known : undefined;
  } catch {
    return undefined;
  }
}

/** How to open a step by what its path says, without what was saved of it. */
export function requestOf(step: RouteStep): [ActionRequest, ActionOptions] | undefined {
  const { action, model, resId, active_id } = step;
  if (!action && !model) return undefined;
  const viewType = viewTypeOf(step);
  const additionalContext: Values = { params: omit(step, "actionStack", "displayName", "saved", "kept") };
  if (active_id) Object.assign(additionalContext, { active_id, active_ids: [active_id] });
  const props = resId ? { resId: resId === "new" ? false : resId } : {};
  const ofModel = { res_model: String(model), view_mode: resId ? "form" : `${viewType ?? "list"},form` };
  // A step of this version has `kept` or `saved`, and says all that there is to say.
  const known = step.kept || step.saved ? undefined : keptByVersion1(step);
  return [known ?? action ?? ofModel, { additionalContext, viewType, props }];
}

/** The name of a step, if no request is needed to learn it. */
function knownName({ displayName, action, model, resId, saved }: RouteStep): string | undefined {
  if (displayName !== undefined || resId) return displayName;
  const { description } = readSavedAction(saved?.action);
  const name = description?.display_name ?? description?.name;
  const tag = clientTag(String(action));
  if (tag) return name ?? String(Reflect.get(actionRegistry.get(tag, null) ?? {}, "displayName") ?? "");
  return name ?? (model && "");
}

async function fetchNames(steps: RouteStep[]): Promise<(string | null | undefined)[]> {
  if (!steps.length) return [];
  const actions = steps.map((step) => pick(step, "action", "model", "resId"));
  try {
    const answers = await rpc<{ display_name?: string }[]>("/web/action/load_breadcrumbs", { actions });
    return answers.map((answer) => answer.display_name);
  } catch (error) {
    // One step that the server cannot make sense of fails them all. The screen opens without them.
    if (error instanceof RPCError) return [];
    throw error;
  }
}

/** The breadcrumbs before a URL's last step, with their names. Steps that no longer exist are dropped. */
export async function virtualControllers(steps: RouteStep[]): Promise<Controller[]> {
  const unnamed = steps.filter((step) => knownName(step) === undefined);
  const names = await fetchNames(
    unnamed.map((step) => {
      // The path of an action that a server action gave says nothing of its model.
      const list = steps[steps.indexOf(step) - 1];
      const model = readSavedAction((isListOf(list, step) ? list : step).saved?.action).description
        ?.res_model;
      return model && step.resId ? { model, resId: step.resId } : step;
    }),
  );
  return steps.flatMap((step) => {
    const name = knownName(step) ?? names[unnamed.indexOf(step)];
    if (name === undefined) return [];
    return {
      jsId: uniqueId("controller_"),
      action: prepareAction({}),
      Component: ControllerHost,
      props: {},
      config: {},
      displayName: name ?? "",
      state: omit(step, "displayName", "saved", "kept"),
      saved: step.saved,
      kept: step.kept,
      isVirtual: true,
    };
  });
}

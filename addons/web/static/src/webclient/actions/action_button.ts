import { makeContext } from "@web/core/context";
import { rpc } from "@web/core/network/rpc";
import { evaluateExpr } from "@web/core/py_js/py";
import { user } from "@web/core/user";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { ActionDescription, ButtonParams } from "./action_types";

const CLOSE = "ir.actions.act_window_close";
/** Keys that describe the view with the button, and would mislead the next one. */
const LOCAL_KEY = /^(default_|search_default_|show_)|_view_ref$|^(group_by|active_ids?|orderedBy)$/;

async function actionOf(env: Env, params: ButtonParams, active: Values): Promise<ActionDescription> {
  const { type, name = "", resModel: model, resId, resIds = [] } = params;
  const context = makeContext([params.context, params.buttonContext]);
  if (params.special) return { type: CLOSE, infos: { special: true } };
  if (type === "edit") return { res_model: model, res_id: resId, views: [[false, "form"]] };
  if (type === "action") {
    const action = await env.services.action.loadAction(Number(name) || name, { ...context, ...active });
    return action.original;
  }
  if (type !== "object") throw new Error(`The button "${name}" needs type="object" or type="action".`);
  const args = [resId ? [resId] : resIds, ...evaluateExpr<unknown[]>(params.args ?? "[]")];
  const call = { model, method: name, args, kwargs: { context: { ...user.context, ...context } } };
  const answer = await rpc<ActionDescription | false>(`/web/dataset/call_button/${model}/${name}`, call);
  return answer && typeof answer === "object" ? { type: CLOSE, ...answer } : { type: CLOSE };
}

/** Runs a view's button, then the action that it leads to. */
export async function runButton(env: Env, params: ButtonParams): Promise<void> {
  const { resModel, resId, resIds, onClose, stackPosition } = params;
  const ids = resId ? [resId] : resIds;
  const active = { active_model: resModel, ...(ids?.length && { active_id: ids[0], active_ids: ids }) };
  const action = await actionOf(env, params, active);
  const inherited = Object.entries(params.context ?? {}).filter(([key]) => !LOCAL_KEY.test(key));
  const additionalContext = { ...Object.fromEntries(inherited), ...params.buttonContext, ...active };
  const { effect: answeredEffect, ...rest } = action;
  const effect = answeredEffect ?? (params.effect && evaluateExpr(params.effect));
  await env.services.action.doAction(rest, { additionalContext, onClose, stackPosition });
  if (params.close) await env.services.action.doAction({ type: CLOSE });
  if (effect) env.services.effect.add(effect as Values);
}

import type { Env } from "@web/env";

/** Opens a technical record, such as a view or an action, in a dialog. */
export function editModelDebug(env: Env, title: string, model: string, id: number): Promise<unknown> {
  return env.services.action.doAction({
    name: title,
    res_model: model,
    res_id: id,
    views: [[false, "form"]],
    target: "new",
  });
}

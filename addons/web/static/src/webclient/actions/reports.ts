import { Component, xml } from "@odoo/owl";
import { download } from "@web/core/network/download";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { objectToUrlEncodedString } from "@web/core/utils/urls";
import type { Env } from "@web/env";
import { Layout } from "@web/search/layout";
import type { Action, ActionOptions } from "./action_types";

type ReportHandler = (action: Action, options: ActionOptions, env: Env) => unknown;

export function getReportUrl(action: Action, type: string): string {
  const base = `/report/${type}/${action.report_name}`;
  if (!Object.keys(action.data || {}).length) return `${base}/${action.context.active_ids ?? ""}`;
  const query = { options: JSON.stringify(action.data), context: JSON.stringify(action.context) };
  return `${base}?${objectToUrlEncodedString(query)}`;
}

class ReportAction extends Component {
  static template = xml`
    <div class="o_action">
      <Layout display="{ controlPanel: {} }">
        <iframe class="w-100 h-100 d-block" t-att-title="props.action.name" t-att-src="props.action.url"/>
      </Layout>
    </div>`;
  static components = { Layout };
  static props = { "*": true };
}

registry.category("actions").add("report.client_action", ReportAction);

async function downloadReport(env: Env, action: Action): Promise<void> {
  const type = String(action.report_type ?? "qweb-pdf");
  if (!type.startsWith("qweb-"))
    throw new Error(`No "ir.actions.report handlers" entry handles ${type} reports.`);
  const data = JSON.stringify([getReportUrl(action, type.slice("qweb-".length)), type]);
  env.services.ui.block();
  try {
    await download({
      url: "/report/download",
      data: { data, context: JSON.stringify({ ...user.context, ...action.context }) },
    });
  } finally {
    env.services.ui.unblock();
  }
}

export async function runReport(env: Env, action: Action, options: ActionOptions): Promise<unknown> {
  const { doAction } = env.services.action;
  let handled: unknown = false;
  for (const handler of registry.category<ReportHandler>("ir.actions.report handlers").getAll()) {
    handled ||= await handler(action, options, env);
  }
  if (!handled && action.report_type === "qweb-html") {
    return doAction(
      { tag: "report.client_action", name: action.name, url: getReportUrl(action, "html") },
      options,
    );
  }
  if (!handled) await downloadReport(env, action);
  if (action.close_on_report_download) await doAction({ type: "ir.actions.act_window_close" }, options);
  else await options.onClose?.();
  return handled;
}

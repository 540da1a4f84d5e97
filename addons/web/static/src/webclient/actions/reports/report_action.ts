import { Component, xml } from "@odoo/owl";
import { rpc } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import type { Env } from "@web/env";
import { Layout } from "@web/search/layout";
import type { Action, ActionOptions } from "../action_types";
import { downloadReport, getReportUrl } from "./utils";

type ReportHandler = (action: Action, options: ActionOptions, env: Env) => unknown;

export class ReportAction extends Component {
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

async function saveReport(env: Env, action: Action): Promise<void> {
  const type = String(action.report_type ?? "qweb-pdf");
  if (!type.startsWith("qweb-"))
    throw new Error(`No "ir.actions.report handlers" entry handles ${type} reports.`);
  env.services.ui.block();
  try {
    await downloadReport(rpc, action, type.slice("qweb-".length), { ...user.context, ...action.context });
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
  if (!handled) await saveReport(env, action);
  if (action.close_on_report_download) await doAction({ type: "ir.actions.act_window_close" }, options);
  else await options.onClose?.();
  return handled;
}

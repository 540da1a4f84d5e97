import { Component } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { rpc } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { useService } from "@web/core/utils/hooks";
import { pick } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { Layout } from "@web/search/layout";
import type { Services } from "@web/services";
import type { Action, ActionDescription, ActionOptions } from "../action_types";
import { downloadReport, getReportUrl } from "./utils";

type ReportHandler = (action: Action, options: ActionOptions, env: Env) => unknown;

const REPORT_KEYS = ["name", "display_name", "report_name", "report_file", "data", "context"];

/** Shows an HTML report. Its props are the members of the report's action. */
export class ReportAction extends Component<Values, Env> {
  static template = "web.ReportAction";
  static components = { Layout };
  static props = { "*": true };

  declare action: Services["action"];
  declare reportUrl: unknown;

  setup() {
    this.action = useService("action");
    this.reportUrl = this.props.report_url;
  }

  print() {
    const report = pick(this.props, ...REPORT_KEYS);
    return this.action.doAction({
      ...report,
      type: "ir.actions.report",
      report_type: "qweb-pdf",
    } as ActionDescription);
  }

  /** The params may come from a URL, so the frame is given nothing but a report of this site. */
  static extractProps({ params = {} }: Action): Values {
    const { origin } = browser.location;
    const address = String(params.report_url);
    const isReport =
      URL.canParse(address, origin) && new URL(address, origin).href.startsWith(`${origin}/report/`);
    return { ...params, report_url: isReport ? address : "about:blank" };
  }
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
    const params = { ...pick(action, ...REPORT_KEYS), report_url: getReportUrl(action, "html") };
    return doAction({ tag: "report.client_action", name: action.name, params }, options);
  }
  if (!handled) await saveReport(env, action);
  if (action.close_on_report_download) await doAction({ type: "ir.actions.act_window_close" }, options);
  else await options.onClose?.();
  return handled;
}

import type { Values } from "@web/core/utils/props";
import { objectToUrlEncodedString } from "@web/core/utils/urls";
import type { Action } from "@web/webclient/actions/action_types";

export function getReportUrl(action: Action, type: string, context: Values = action.context): string {
  const base = `/report/${type}/${action.report_name}`;
  if (!Object.keys(action.data || {}).length) return `${base}/${action.context.active_ids ?? ""}`;
  const query = {
    options: JSON.stringify(action.data),
    context: JSON.stringify({ ...context, ...action.context }),
  };
  return `${base}?${objectToUrlEncodedString(query)}`;
}

/** Odoo uses the first argument to ask whether the server can make PDFs. Here the download itself says so. */
export async function downloadReport(_rpc: unknown, action: Action, type: string, context: Values = {}) {
  const data = JSON.stringify([getReportUrl(action, type), action.report_type ?? `qweb-${type}`]);
  const { download } = await import("@web/core/network/download");
  await download({ url: "/report/download", data: { data, context: JSON.stringify(context) } });
  return { success: true };
}

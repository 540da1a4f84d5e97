import { Component, markRaw, reactive, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { rpcBus, type RPCError } from "@web/core/network/rpc";
import type { Values } from "@web/core/utils/props";

interface Call {
  title: string;
  params: unknown;
  answer: unknown;
  isFailed: boolean;
  milliseconds: number;
}

type Detail = { url: string; data: { params: Values }; result?: unknown; error?: RPCError };

const MAX_CALLS = 200;

/** The latest first. It listens from the page's start, before anyone opens it. */
const calls = reactive<Call[]>([]);
const startTimes = new WeakMap<object, number>();

rpcBus.addEventListener("RPC:REQUEST", (event) =>
  startTimes.set((event as CustomEvent<Detail>).detail.data, performance.now()),
);
rpcBus.addEventListener("RPC:RESPONSE", (event) => {
  const { url, data, result, error } = (event as CustomEvent<Detail>).detail;
  const { params } = data;
  const title = params.model && params.method ? `${params.model}.${params.method}` : url;
  const milliseconds = Math.round(performance.now() - (startTimes.get(data) ?? 0));
  calls.unshift(
    markRaw({
      title,
      params,
      milliseconds,
      isFailed: Boolean(error),
      answer: error ? (error.data ?? error.message) : result,
    }),
  );
  calls.splice(MAX_CALLS);
});

export class CallLog extends Component {
  static template = "web.DevMenu.CallLog";
  static components = { Dialog };
  static props = { close: Function };

  readonly state = useState({ calls, shown: calls[0] as Call | undefined });

  format(value: unknown): string {
    return JSON.stringify(value, null, 2) ?? "";
  }
}

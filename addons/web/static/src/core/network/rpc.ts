import { EventBus } from "@odoo/owl";
import { browser } from "../browser/browser";

/** Triggers `RPC:REQUEST` and `RPC:RESPONSE`. */
export const rpcBus = new EventBus();

export interface ServerError {
  code?: number;
  message?: string;
  type?: string;
  data?: {
    name?: string;
    message?: string;
    debug?: string;
    arguments?: unknown[];
    context?: Record<string, unknown>;
  };
}

export class RPCError extends Error {
  name = "RPC_ERROR";
  type = "server";
  code?: number;
  data: ServerError["data"];
  exceptionName?: string;
  subType?: string;
}

export class ConnectionLostError extends Error {
  name = "ConnectionLostError";

  constructor(url?: string, options?: ErrorOptions) {
    super(`The server did not answer${url ? ` ${url}` : ""}.`, options);
  }
}

export class ConnectionAbortedError extends Error {}

export function makeErrorFromResponse({ code, data, message, type }: ServerError): RPCError {
  const details = { code, data, exceptionName: data?.name, subType: type };
  return Object.assign(new RPCError(data?.message || message), details);
}

export interface RpcSettings {
  /** Leave the loading indicator alone. */
  silent?: boolean;
  headers?: Record<string, string>;
  /** Let the request go on when the page closes. */
  keepalive?: boolean;
}

export interface RpcEvent {
  data: { id: number; params: { model?: string; method?: string } };
  url: string;
  settings: RpcSettings;
  result?: unknown;
  error?: unknown;
}

export type RpcPromise<T> = Promise<T> & { abort(reject?: boolean): void };

/** Browsers refuse to keep a larger request alive. */
const MAX_KEEPALIVE_BYTES = 60_000;

let lastId = 0;

async function post(url: string, body: string, settings: RpcSettings, signal: AbortSignal): Promise<unknown> {
  let answer: { result?: unknown; error?: ServerError };
  try {
    const headers = { "Content-Type": "application/json", ...settings.headers };
    const keepalive = Boolean(settings.keepalive) && new Blob([body]).size < MAX_KEEPALIVE_BYTES;
    const response = await browser.fetch(url, { method: "POST", headers, body, signal, keepalive });
    answer = await response.json();
  } catch (cause) {
    throw signal.aborted
      ? new ConnectionAbortedError(`${url} was aborted.`)
      : new ConnectionLostError(url, { cause });
  }
  if (answer.error) throw makeErrorFromResponse(answer.error);
  return answer.result;
}

export function rpc<T = unknown>(
  url: string,
  params: object = {},
  settings: RpcSettings = {},
): RpcPromise<T> {
  return rpc._rpc(url, params, settings) as RpcPromise<T>;
}

/** The patchable part of `rpc`. */
rpc._rpc = (url: string, params: object, settings: RpcSettings): RpcPromise<unknown> => {
  const data = { id: lastId++, jsonrpc: "2.0", method: "call", params };
  const body = JSON.stringify(data);
  const controller = new AbortController();
  let quiet = false;
  rpcBus.trigger("RPC:REQUEST", { data, url, settings });
  const answer = new Promise((resolve, reject) => {
    post(url, body, settings, controller.signal).then(
      (result) => {
        rpcBus.trigger("RPC:RESPONSE", { data, url, settings, result });
        resolve(result);
      },
      (error) => {
        rpcBus.trigger("RPC:RESPONSE", { data, url, settings, error });
        if (!quiet) reject(error);
      },
    );
  });
  const abort = (reject = true) => {
    quiet = !reject;
    controller.abort();
  };
  return Object.assign(answer, { abort });
};

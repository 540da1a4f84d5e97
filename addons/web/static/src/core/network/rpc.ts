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

function send(url: string, body: string, { headers, ...init }: RequestInit = {}): Promise<Response> {
  const allHeaders = { "Content-Type": "application/json", ...headers };
  return browser.fetch(url, { ...init, method: "POST", headers: allHeaders, body });
}

const refusal = (code: number, name: string, message: string): ServerError => ({
  code,
  data: { name, message },
});

/** Some refusals come as a bare status or a page. This gives the error that each stands for. */
export async function refusalIn(url: string, response: Response): Promise<ServerError | undefined> {
  const expired = refusal(100, "odoo.http.SessionExpiredException", "The session has ended.");
  if (response.status === 413)
    return refusal(
      413,
      "odoo.exceptions.UserError",
      "This is too large for the server, so nothing was saved.",
    );
  if (response.redirected && new URL(response.url).pathname === "/web/login") return expired;
  if (response.status !== 404 || response.headers.get("Content-Type")?.includes("json")) return undefined;
  // An Odoo with several databases forgets which one an ended session used, and then knows hardly any route.
  if (!(await send("/web/webclient/version_info", "{}")).ok) return undefined;
  if ((await send("/web/session/check", "{}")).status === 404) return expired;
  return refusal(404, "werkzeug.exceptions.NotFound", `The server has nothing at ${url}.`);
}

async function post(url: string, body: string, settings: RpcSettings, signal: AbortSignal): Promise<unknown> {
  let answer: { result?: unknown; error?: ServerError };
  try {
    const keepalive = Boolean(settings.keepalive) && new Blob([body]).size < MAX_KEEPALIVE_BYTES;
    const response = await send(url, body, { headers: settings.headers, signal, keepalive });
    const error = response.status === 200 ? undefined : await refusalIn(url, response);
    answer = error ? { error } : await response.json();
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

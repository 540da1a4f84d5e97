/**
 * The routes of Odoo's server. Each file of this folder has a table of them, which `behaviour/builtins.ts` gathers.
 */
import type { Values } from "../data";
import type { Env } from "../orm/recordset/env";
import type { OpenCall } from "../orm/storage/open_call";
import type { Incoming } from "./requests";

/** No uid means nobody is logged in. */
export interface Session {
  uid?: number;
  /** What controllers keep in `request.session`. */
  values?: Values;
}

export interface Visit {
  env: Env;
  request: Request;
  session: Session;
  incoming: Incoming;
  /** These are added to the response, whatever it is. */
  responseHeaders: Headers;
}

/** By this, code that has only an `Env` finds the visit that it works for. */
export const visitsByCall = new WeakMap<OpenCall, Visit>();

export interface Endpoint {
  /** Answers without a login. */
  isPublic?: boolean;
  /** Takes no JSON-RPC call, so a body of JSON is left as it came. */
  isPlainHttp?: boolean;
  run(params: Values, visit: Visit): unknown;
}

/** By path, written as in Python. */
export type Endpoints = Record<string, Endpoint>;

/**
 * The routes of Odoo's server. Each file of this folder has a table of them, which `behaviour/builtins.ts` gathers.
 */
import type { Values } from "../data";
import type { Env } from "../orm/recordset/env";

/** No uid means nobody is logged in. */
export interface Session {
  uid?: number;
}

export interface Visit {
  env: Env;
  request: Request;
  session: Session;
}

export interface Endpoint {
  /** Answers without a login. */
  isPublic?: boolean;
  run(params: Values, visit: Visit): unknown;
}

/** By path, written as in Python. */
export type Endpoints = Record<string, Endpoint>;

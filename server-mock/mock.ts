import type { Domain } from "../formats/domain";
import type { Choice, ModelOptions, Values } from "./data";
import type { Env } from "./orm/recordset/env";
import type { Recordset } from "./orm/recordset/records";

export interface Call {
  /** The positional arguments, without the ids. */
  args: unknown[];
  kwargs: Values;
  /** Every argument by its name in Python, however it was passed. */
  params: Values;
  /** What would answer without this mock: an earlier mock, a recording or the built-in method. */
  super<Result = unknown>(changedParams?: Values): Result;
}

export type Method<Fields = Values> = (self: Recordset<Fields>, call: Call) => unknown;

export interface Compute<Fields = Values> {
  /** Taken from the Python's `@api.depends` when left out. */
  depends?: string[];
  /** Gives the value of one record. */
  get?(record: Recordset<Fields>): unknown;
  /** Instead of `get`, as in Python: assigns to each of many records, and perhaps to several fields. */
  assign?(records: Recordset<Fields>): void;
  set?(record: Recordset<Fields>, value: unknown): void;
  search?(operator: string, value: unknown, env: Env): Domain;
}

export interface OnchangeResult {
  warning?: { title: string; message: string; type?: "dialog" | "notification" };
}

/** A record to install. `id` is a number or an XML id, and a many2one or a many2many may name XML ids. */
export type MockRecord = Values & { id?: number | string };

export interface ModelMock<Fields = Values> extends ModelOptions {
  /** Forgets the model's earlier definition and records, instead of adding to them. */
  replace?: boolean;
  records?: MockRecord[];
  /** Archs by view type, or by `type,key` where the key is an id or an XML id. */
  views?: Record<string, string>;
  /** By field, where a function is its `get`. Or by several joined with commas, where a function is their `assign`. */
  compute?: Record<string, Compute<Fields> | NonNullable<Compute<Fields>["get"]>>;
  /** By field: a value, or a function of the model. */
  defaults?: Record<string, ((self: Recordset<Fields>) => unknown) | string | number | boolean | unknown[]>;
  /** By field, for selections that Python works out. */
  selections?: Record<string, (self: Recordset<Fields>) => Choice[]>;
  /** By field, or by several joined with commas. */
  onchange?: Record<string, (record: Recordset<Fields>) => OnchangeResult | void>;
  /** By field, or by several joined with commas. Throw a `ValidationError` to refuse. */
  constraints?: Record<string, (record: Recordset<Fields>) => void>;
  methods?: Record<string, Method<Fields>>;
}

export interface RouteCall {
  env: Env;
  request: Request;
  /** What would answer without this mock. */
  super(): unknown;
}

/** Gives the result of a JSON route. An HTTP route gives a `Response`, a page's HTML, or JSON. */
export type Route = (params: Values, call: RouteCall) => unknown;

export interface MockMenu {
  id?: number | string;
  name: string;
  /** The id or XML id of an action. */
  action?: number | string;
  children?: MockMenu[];
  [field: string]: unknown;
}

/** Answers for an addon's Python. `Models` gives the field types of each model, for those who want them. */
export interface Mock<Models = Record<string, Values>> {
  models?: { [Name in keyof Models]?: ModelMock<Models[Name]> };
  /** By path, as in Python: `/shop/<int:id>`. */
  routes?: Record<string, Route>;
  /** By XML id. `records` are those that the action was run on. */
  serverActions?: Record<string, (records: Recordset) => unknown>;
  /** Added to the session info. */
  session?: Values | ((env: Env) => Values);
  /** Each has a `type`, by default `ir.actions.act_window`, and may have `views`. */
  actions?: MockRecord[];
  menus?: MockMenu[];
  /** Runs once everything is installed, as a `post_init_hook` does. */
  setup?(env: Env): void;
}

/** A mock, with the file that it came from. */
export interface LoadedMock {
  mock: Mock;
  file?: string;
}

export function defineMock<Models = Record<string, Values>>(mock: NoInfer<Mock<Models>>): Mock {
  return mock as Mock;
}

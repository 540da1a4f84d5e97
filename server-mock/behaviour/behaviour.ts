/**
 * The one seam between the ORM and what a model does.
 *
 * Whenever the ORM needs a method, a compute, a default, an onchange or a route, it asks `db.behaviour`, which asks
 * each source in turn. The order is fixed in `engine.ts`:
 *
 *   1. `mocks.ts`: the user's mocks, the latest first. A test's own models are the latest of all.
 *   2. `recordings.ts`: answers recorded from a real Odoo.
 *   3. `python/source.ts`: the addons' Python.
 *   4. `mocks.ts` again: the mocks of Tyto's own addons, which do what `base` and `mail` do on Odoo.
 *   5. `declared.ts`: what can be had from the addons' Python without running it.
 *   6. `builtins.ts`: what every Odoo model and server does.
 *
 * Where no Python runs, all mocks come first.
 *
 * Methods and routes form a chain, in which `super` calls the next. Of computes, defaults, selections and server
 * actions the first is used. Onchanges, constraints and session keys are all used.
 */
import type { Domain } from "../../formats/domain";
import type { Choice, FieldDeclaration, Values } from "../data";
import type { Method, OnchangeResult } from "../mock";
import type { Env } from "../orm/recordset/env";
import type { Recordset } from "../orm/recordset/records";
import type { Database } from "../orm/storage/database";
import type { Field } from "../schema/field";
import type { Model } from "../schema/model";
import type { Visit } from "../web/endpoint";

/** How a field is worked out. It has either `get` or `batch`. */
export interface Computation {
  depends?: string[];
  /** Gives the value of one record. */
  get?(record: Recordset): unknown;
  /** Assigns to many records. The fields of a model whose batches have the same `key` are set by one run. */
  batch?: { key: unknown; assign(records: Recordset): unknown };
  /** The inverse. */
  set?(record: Recordset, value: unknown): void;
  search?: Searcher;
  /** As on Odoo, a value that is given to it stands only if the field can be edited. For a mock it always does. */
  isStrict?: boolean;
}

/** Gives the domain that stands for a condition on its field. */
export type Searcher = (operator: string, value: unknown, env: Env) => Domain;

/** An inverse in Odoo's style, which reads the given values from its records. Fields with the same `key` share a run. */
export interface Inversion {
  key: unknown;
  run(records: Recordset): void;
}

/** It has either `check` or `checkAll`. */
export interface Constraint {
  fieldNames: string[];
  /** A mock's, for one record. A new record is always checked. */
  check?(record: Recordset): unknown;
  /** In Odoo's style, for many. New records are checked only if one of the fields was given a value. */
  checkAll?(records: Recordset): void;
}

export interface RouteAnswer {
  /** Set by a source that knows whether the route needs a login. */
  isPublic?: boolean;
  /** The route is no JSON-RPC call, whatever type its request's body has. */
  isPlainHttp?: boolean;
  run(params: Values, visit: Visit, next: () => unknown): unknown;
}

/** Each member gives the source's answers, the one to try first coming first. */
export interface Source {
  methods?(model: Model, name: string): Method[];
  /** Asked while the model is being built, so it has no fields yet. */
  computations?(model: Model, name: string, declared: FieldDeclaration): Computation[];
  inversions?(model: Model, name: string, declared: FieldDeclaration): Inversion[];
  searchers?(model: Model, name: string, declared: FieldDeclaration): Searcher[];
  domains?(field: Field): ((self: Recordset) => unknown)[];
  defaults?(field: Field): ((self: Recordset) => unknown)[];
  selections?(field: Field): ((self: Recordset) => Choice[] | undefined)[];
  /** In the order that they run. */
  onchanges?(field: Field): ((record: Recordset) => OnchangeResult | void)[];
  constraints?(model: Model): Constraint[];
  routes?(db: Database, path: string): RouteAnswer[];
  serverActions?(db: Database, xmlId: string): ((records: Recordset, action: Recordset) => unknown)[];
  /** The whole of the session's information, over which `sessionKeys` are laid. Undefined leaves it to the next. */
  sessionInfos?(db: Database): ((env: Env) => Values | undefined)[];
  /** A key that an earlier one gives outranks a later one's. */
  sessionKeys?(db: Database): ((env: Env) => Values | undefined)[];
  /** What to do in an install, around an addon's data files and after those of all addons. */
  beforeData?(addon: string): ((env: Env) => void)[];
  afterData?(addon: string): ((env: Env) => void)[];
  afterAllData?(): ((env: Env) => void)[];
}

type Question<Kind extends keyof Source> = Parameters<NonNullable<Source[Kind]>>;
type Answers<Kind extends keyof Source> = ReturnType<NonNullable<Source[Kind]>>;

export interface Builtin {
  /** The names of its parameters, in order and without the ids. The optional ones come after the required. */
  required?: string[];
  optional?: string[];
  /** As Python's `**kwargs`. */
  takesOthers?: boolean;
  /** A call brings no ids. */
  onModel?: boolean;
  /** The access right that a call from outside needs. */
  needs?: "read" | "write" | "create" | "unlink";
  run(self: Recordset, params: Values): unknown;
}

export type Builtins = Record<string, Builtin>;

export const parametersOf = ({ required = [], optional = [] }: Builtin): string[] => [
  ...required,
  ...optional,
];

export class Behaviour {
  /** Methods are looked up at every call. A model never changes its mocks: new mocks make a new model. */
  private readonly chains = new WeakMap<Model, Map<string, Method[]>>();
  /** These two are asked for at every record that is created. */
  private readonly defaultsByField = new WeakMap<Field, Answers<"defaults">>();
  private readonly constraintsByModel = new WeakMap<Model, Constraint[]>();

  constructor(
    private readonly sources: Source[],
    /** The signatures of the last source's methods, which their overrides share. */
    readonly builtins: Builtins,
  ) {}

  find<Kind extends keyof Source>(kind: Kind, ...question: Question<Kind>): Answers<Kind> {
    const ask = (source: Source): unknown[] =>
      (source[kind] as ((...question: unknown[]) => unknown[]) | undefined)?.(...question) ?? [];
    return this.sources.flatMap(ask) as Answers<Kind>;
  }

  methods(model: Model, name: string): Method[] {
    const byName = this.chains.get(model) ?? new Map<string, Method[]>();
    const chain = byName.get(name) ?? this.find("methods", model, name);
    if (chain.length) this.chains.set(model, byName.set(name, chain));
    return chain;
  }

  /** For a source that has gained a method since it was last asked. */
  forgetMethods(model: Model): void {
    this.chains.delete(model);
  }

  defaults(field: Field): Answers<"defaults"> {
    let defaults = this.defaultsByField.get(field);
    if (!defaults) this.defaultsByField.set(field, (defaults = this.find("defaults", field)));
    return defaults;
  }

  constraints(model: Model): Constraint[] {
    let constraints = this.constraintsByModel.get(model);
    if (!constraints) this.constraintsByModel.set(model, (constraints = this.find("constraints", model)));
    return constraints;
  }

  /** Whether anything comes before the built-in method. Where nothing does, the ORM may take a short cut. */
  isOverridden(model: Model, builtinName: string): boolean {
    return this.methods(model, builtinName).length > 1;
  }
}

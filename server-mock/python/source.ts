/**
 * Python's place in the seam. A mock of the user's replaces the Python that it stands for, so wherever one has an
 * answer, this source has none.
 */
import type { Domain } from "../../formats/domain";
import { own } from "../../formats/python/values";
import { parametersOf, type Behaviour, type Computation, type Source } from "../behaviour/behaviour";
import type { Choice, FieldDeclaration, Values } from "../data";
import { entryOf } from "../maps";
import type { Call, OnchangeResult } from "../mock";
import { fieldsComputedWith } from "../orm/query/batch";
import type { Env } from "../orm/recordset/env";
import { callMethod } from "../orm/recordset/call";
import type { Recordset } from "../orm/recordset/records";
import type { Database } from "../orm/storage/database";
import type { Field } from "../schema/field";
import type { Model } from "../schema/model";
import { PythonException } from "./exceptions";
import type { CodeArgument, Hook } from "./load";
import type { Python } from "./python";

/** In a draft the engine uses these for its own ends, where Odoo only changes its cache. */
const WRITING = new Set(["create", "write", "unlink"]);

/**
 * An override may name its parameters as it likes, so those that Odoo passes by position are passed that way.
 */
function argumentsFor(
  { builtins }: Behaviour,
  name: string,
  { args, kwargs, params }: Call,
): [unknown[], Values] {
  const builtin = own(builtins, name);
  if (!builtin) return [args, kwargs];
  const names = parametersOf(builtin);
  const hasFirst = params[names[0]] !== undefined;
  const positional = names.slice(0, Math.max(args.length, builtin.required?.length ?? 0, Number(hasFirst)));
  const named = Object.entries(params).filter(([key]) => !positional.includes(key));
  return [[...positional.map((key) => params[key]), ...args.slice(names.length)], Object.fromEntries(named)];
}

export class PythonSource implements Source {
  /** The ORM runs a function once although several fields name it, and so must get the same one for each. */
  private readonly onchangesByHook = new WeakMap<Hook, (record: Recordset) => OnchangeResult | void>();

  constructor(
    private readonly python: Python,
    private readonly userMocks: Source,
  ) {}

  methods(model: Model, name: string): ReturnType<NonNullable<Source["methods"]>> {
    if (!this.defines(model, name) || this.userMocks.methods?.(model, name).length) return [];
    return [
      (self, call) => {
        if (self.env.mode.draft && WRITING.has(name)) return call.super();
        const [args, kwargs] = argumentsFor(this.python.below, name, call);
        return this.ask(self, name, "call", [name, args, kwargs], call.super);
      },
    ];
  }

  computations(model: Model, name: string, declared: FieldDeclaration): Computation[] {
    const method =
      declared.compute ?? (name === "display_name" && !declared.related ? "_compute_display_name" : "");
    if (!this.defines(model, method)) return [];
    const [lower] = this.python.below.find("computations", model, name, declared);
    const ownDepends = declared.depends ?? model.methods.get(method)?.depends ?? [];
    const assign = (records: Recordset): void => {
      const field = model.field(name);
      const hasRun = this.ask(records, method, "compute", [name, method], () => false);
      if (hasRun) return;
      if (this.python.installing && field.store) this.python.postponed.add(field);
      this.computeWithoutPython(records, field, method);
    };
    const depends = [...ownDepends, ...(lower?.depends ?? [])];
    return [
      { batch: { key: method, assign }, depends, set: lower?.set, search: lower?.search, isStrict: true },
    ];
  }

  inversions(model: Model, name: string, { inverse = "" }: FieldDeclaration) {
    if (!this.defines(model, inverse)) return [];
    const run = (records: Recordset) => this.ask(records, inverse, "hook", [inverse], () => {});
    return [{ key: inverse, run }];
  }

  searchers(model: Model, name: string, { search }: FieldDeclaration) {
    const method = search ?? (name === "display_name" ? "_search_display_name" : "");
    if (!this.defines(model, method)) return [];
    return [
      (operator: string, value: unknown, env: Env): Domain => {
        const self = env.browse(model, []);
        const chain = this.python.below.methods(model, method);
        const fallback = () => (chain.length ? callMethod(self, method, [operator, value], {}, chain) : []);
        return (this.ask(self, method, "call", [method, [operator, value], {}], fallback) ?? []) as Domain;
      },
    ];
  }

  defaults(field: Field) {
    const [lower] = this.python.below.find("defaults", field);
    return this.argument(field, "default", (self) => lower?.(self)).map((evaluate) => (self: Recordset) => {
      const late = self.env.mode.install?.lateDefaults;
      try {
        const value = evaluate(self);
        if (value !== undefined || !late) return value ?? undefined;
      } catch (error) {
        if (!late || !(error instanceof PythonException)) throw error;
      }
      late.set(field, self.env.db.table(field.model).nextId);
      return undefined;
    });
  }

  selections(field: Field) {
    const [lower] = this.python.below.find("selections", field);
    return this.argument(field, "selection", (self) => lower?.(self)) as ((self: Recordset) => Choice[])[];
  }

  domains(field: Field) {
    return this.argument(field, "domain", () => undefined);
  }

  onchanges(field: Field) {
    if (this.userMocks.onchanges?.(field).length) return [];
    const hooks = this.python.code.get(field.model.name)?.onchanges ?? [];
    return hooks
      .filter(([, names]) => names.includes(field.name))
      .map((hook) =>
        entryOf(this.onchangesByHook, hook, () => (record: Recordset) => {
          const [method] = hook;
          return this.ask<OnchangeResult | void>(record, method, "onchange", [method], () => {});
        }),
      );
  }

  constraints(model: Model) {
    const hooks = this.python.code.get(model.name)?.constraints ?? [];
    const mocked = hooks.length ? (this.userMocks.constraints?.(model) ?? []) : [];
    const isMocked = ([, names]: Hook) =>
      mocked.some(({ fieldNames }) => fieldNames.some((name) => names.includes(name)));
    return hooks
      .filter((hook) => !isMocked(hook))
      .map(([method, fieldNames]) => ({
        fieldNames,
        checkAll: (records: Recordset) => this.ask(records, method, "constraint", [method], () => {}),
      }));
  }

  serverActions(_: Database, xmlId: string) {
    const { python } = this;
    return [
      (records: Recordset, action: Recordset): unknown => {
        const code = action.get("code") || "";
        const run = (env: Env) =>
          python.run(env, "server_action", env.browse(records._model, records.ids), xmlId, code);
        const [lower] = python.below.find("serverActions", records.env.db, xmlId);
        return python.attempt(records.env, `The action ${xmlId}`, run, () => lower(records, action));
      },
    ];
  }

  private defines(model: Model, method: string): boolean {
    return this.python.code.get(model.name)?.methods.has(method) ?? false;
  }

  private ask<Result>(
    self: Recordset,
    member: string,
    name: string,
    args: unknown[],
    fallback: () => Result,
  ): Result {
    const { python } = this;
    const task = (env: Env) => python.run<Result>(env, name, env.browse(self._model, self.ids), ...args);
    return python.attempt(self.env, `${self._name}.${member}`, task, fallback);
  }

  /** A field's argument that is a function. It gives undefined while the field's addon is not installed yet. */
  private argument(field: Field, key: CodeArgument, fallback: (self: Recordset) => unknown) {
    const { model, name, code } = field;
    const functions = this.python.code.get(model.name)?.functions ?? {};
    if (!code?.[key] || !own(functions, name)?.includes(key)) return [];
    return [
      (self: Recordset) =>
        this.ask<unknown[]>(self, name, "argument", [name, key], () => [fallback(self)])[0],
    ];
  }

  /** A stored value stays as it is, and any other is empty, unless a source below has a way to compute it. */
  private computeWithoutPython(records: Recordset, field: Field, method: string): void {
    const chain = this.python.below.methods(field.model, method);
    if (chain.length) return void callMethod(records, method, [], {}, chain);
    const unstored = fieldsComputedWith(field).filter(({ store }) => !store);
    records.write(Object.fromEntries(unstored.map(({ name }) => [name, false])));
  }
}

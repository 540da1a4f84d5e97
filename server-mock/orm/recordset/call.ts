import { nearest } from "../../../formats/nearest";
import { own } from "../../../formats/python/values";
import type { Values } from "../../data";
import { wrongCall } from "../../errors";
import type { Method } from "../../mock";
import { unansweredMethod } from "../../unanswered";
import type { Operation } from "../query/access";
import type { Records, Recordset } from "./records";

export interface Builtin {
  /** Names separated by spaces, with `?` after those that may be left out. `**` takes any others. */
  parameters: string;
  /** A call brings no ids. */
  onModel?: boolean;
  needs?: Operation;
  run(self: Recordset, params: Values): unknown;
}

export type Builtins = Record<string, Builtin>;

function mocksOf(self: Records, name: string): Method[] {
  return self._model.mocks.flatMap((mock) => (mock.methods && own(mock.methods, name)) ?? []);
}

export function isAnswered(self: Records, name: string): boolean {
  const { builtins, recordings } = self.env.db;
  return (
    Object.hasOwn(builtins, name) || mocksOf(self, name).length > 0 || recordings.hasMethod(self._name, name)
  );
}

export const isCallable = (self: Records, name: string): boolean =>
  self._model.methods.has(name) || isAnswered(self, name);

const signatures = new WeakMap<Builtin, { names: string[]; required: string[] }>();

function signatureOf(builtin: Builtin): { names: string[]; required: string[] } {
  let signature = signatures.get(builtin);
  if (!signature) {
    const words = builtin.parameters.split(" ").filter(Boolean);
    signature = {
      names: words.map((word) => word.replace("?", "")),
      required: words.filter((word) => /\w$/.test(word)),
    };
    signatures.set(builtin, signature);
  }
  return signature;
}

function runBuiltin(self: Recordset, name: string, builtin: Builtin, params: Values): unknown {
  const { names, required } = signatureOf(builtin);
  // The addon's own override may take arguments that Odoo's method does not.
  const isOpen = names.includes("**") || self._model.methods.has(name);
  const extra = isOpen ? undefined : Object.keys(params).find((key) => !names.includes(key));
  if (extra)
    throw wrongCall(`${name}() takes no argument ${extra}. It takes: ${names.join(", ") || "none"}.`);
  const missing = required.find((key) => params[key] === undefined);
  if (missing) throw wrongCall(`${name}() needs the argument ${missing}.`);
  return builtin.run(self, params);
}

/** The one seam through which a method is found: mocks, the latest first, then recordings, then built-ins. */
export function callMethod(records: Records, name: string, args: unknown[], kwargs: Values): unknown {
  const self = records as Recordset;
  const { env } = self;
  const { builtins, recordings, store } = env.db;
  // A mock that has waited goes on outside the transaction that its call began in.
  const inTransaction = (task: () => unknown): unknown =>
    env.call && !store.isInTransaction ? env.transaction(task) : task();
  const builtin = own(builtins, name);
  const declared = self._model.methods.get(name);
  const names = builtin ? signatureOf(builtin).names : (declared?.parameters ?? []);
  const mocks = mocksOf(self, name);

  const answer = (level: number, params: Values): unknown => {
    const next = <Result>(changed?: Values) =>
      inTransaction(() => answer(level + 1, { ...params, ...changed })) as Result;
    if (level < mocks.length) {
      const result = mocks[level](self, { args, kwargs, params, super: next });
      env.call?.waitFor(result);
      return result;
    }
    const recorded = recordings.findMethod(self, name, args, kwargs);
    if (recorded) return recorded();
    if (builtin) return runBuiltin(self, name, builtin, params);
    const meant = declared
      ? undefined
      : nearest(name, [...self._model.methods.keys(), ...Object.keys(builtins)]);
    throw unansweredMethod(self, name, args, kwargs, meant);
  };

  const params = { ...kwargs };
  args.slice(0, names.length).forEach((value, index) => (params[names[index]] = value));
  return inTransaction(() => answer(0, params));
}

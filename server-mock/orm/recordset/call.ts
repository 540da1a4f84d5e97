import { nearest } from "../../../formats/nearest";
import { own } from "../../../formats/python/values";
import { parametersOf } from "../../behaviour/behaviour";
import type { Values } from "../../data";
import type { Method } from "../../mock";
import { unansweredMethod } from "../../unanswered";
import type { Records, Recordset } from "./records";

/** Whether a call would be answered, by a mock, a recording or the built-in method. */
export const isAnswered = ({ env, _model }: Records, name: string): boolean =>
  env.db.behaviour.methods(_model, name).length > 0;

/** Whether the model has the method, though perhaps only in Python. */
export const isCallable = (self: Records, name: string): boolean =>
  self._model.methods.has(name) || isAnswered(self, name);

/** Every argument by its name in Python, however it was passed. */
function nameArguments({ env, _model }: Records, name: string, args: unknown[], kwargs: Values): Values {
  const builtin = own(env.db.behaviour.builtins, name);
  const names = builtin ? parametersOf(builtin) : (_model.methods.get(name)?.parameters ?? []);
  const params = { ...kwargs };
  args.slice(0, names.length).forEach((value, index) => (params[names[index]] = value));
  return params;
}

function suggestion({ env, _model: model }: Records, name: string): string | undefined {
  if (model.methods.has(name)) return undefined;
  return nearest(name, [...model.methods.keys(), ...Object.keys(env.db.behaviour.builtins)]);
}

/** Runs the method's chain: each link may answer, or go on to the next by `super`. */
export function callMethod(
  records: Records,
  name: string,
  args: unknown[],
  kwargs: Values,
  chain: Method[] = records.env.db.behaviour.methods(records._model, name),
): unknown {
  const self = records as Recordset;
  const { env } = self;
  const { call } = env.mode;

  function answerFrom(level: number, params: Values): unknown {
    // A mock that has waited goes on outside the transaction that its call began in.
    if (call && !env.db.store.isInTransaction) return env.transaction(() => answerFrom(level, params));
    if (level === chain.length) throw unansweredMethod(self, name, args, kwargs, suggestion(self, name));
    const next = <Result>(changed?: Values) => answerFrom(level + 1, { ...params, ...changed }) as Result;
    const result = chain[level](self, { args, kwargs, params, super: next });
    call?.waitFor(result);
    return result;
  }

  return answerFrom(0, nameArguments(self, name, args, kwargs));
}

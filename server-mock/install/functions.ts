/** A data file's `<function>`, which calls a method as a client would. */
import type { Domain } from "../../formats/domain";
import { own } from "../../formats/python/values";
import type { FunctionArgument, FunctionOperation, Values } from "../data";
import { asList } from "../narrow";
import { callMethod, isAnswered } from "../orm/recordset/call";
import type { Env } from "../orm/recordset/env";
import { fromPython } from "../orm/recordset/python";
import { isRecords } from "../orm/storage/record_ids";
import { evaluateInData } from "./data_scope";
import { Reported } from "./references";

function valueOf(env: Env, { addon, location }: FunctionOperation, argument: FunctionArgument): unknown {
  if (argument.kind === "call") {
    const result = callFunction(env, argument.call);
    return isRecords(result) ? result.ids : result;
  }
  if (argument.kind !== "eval" && argument.kind !== "search") {
    if ("value" in argument) return argument.value;
    return "text" in argument && argument.text;
  }
  const value = fromPython(evaluateInData(env, argument.source, { addon, location, model: argument.model }));
  if (argument.kind === "eval") return value;
  const [first = false] = env
    .model(argument.model ?? "")
    .search(value as Domain)
    .mapped(argument.use ?? "id");
  return first;
}

export function callFunction(env: Env, operation: FunctionOperation): unknown {
  const { addon, location, method, source } = operation;
  const model = env.model(env.db.schema.requireModel(operation.model, location).name);
  const skip = (): never => {
    env.db.notify({ code: "data_skipped", location, details: ["function"] });
    throw new Reported();
  };
  if (!isAnswered(model, method)) return skip();
  const place = { addon, location, model: operation.model };
  const args = source ? [...asList(fromPython(evaluateInData(env, source, place)))] : [];
  const kwargs: Values = {};
  for (const argument of operation.arguments) {
    const value = valueOf(env, operation, argument);
    if (argument.name) kwargs[argument.name] = value;
    else args.push(value);
  }
  const { onModel } = own(env.db.behaviour.builtins, method) ?? model._model.methods.get(method) ?? {};
  const ids = onModel ? [] : args.shift();
  // A method whose Python stops at a gap goes on to the end of its chain.
  const chain = [...env.db.behaviour.methods(model._model, method), skip];
  return callMethod(model.browse(isRecords(ids) ? ids.ids : ids), method, args, kwargs, chain);
}

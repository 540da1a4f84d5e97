import { freeNames, isBuiltin, parseExpression } from "@tyto/formats/python/index";
import { evaluateExpr } from "./py_js/py";
import type { Values } from "./utils/props";

export type ContextDescription = Values | string | false | null | undefined;

/** Merges contexts in order. One written in Python sees `scope` and the keys before it. */
export function makeContext(contexts: ContextDescription[], scope: object = {}): Values {
  const merged: Values = {};
  for (const context of contexts) {
    if (typeof context !== "string") Object.assign(merged, context);
    else if (context.trim()) {
      const names = Object.create(scope, Object.getOwnPropertyDescriptors(merged));
      Object.assign(merged, evaluateExpr(context, names));
    }
  }
  return merged;
}

/** Evaluates those keys of a Python context that need no name beyond `scope`, and leaves the others out. */
export function evalPartialContext(context: string, scope: object = {}): Values {
  const tree = parseExpression(context);
  const known: Values = {};
  for (const { key, value } of tree.type === "dict" ? tree.entries : []) {
    if (key && freeNames(value).every((name) => name in scope || isBuiltin(name))) {
      known[evaluateExpr<string>(key, scope)] = evaluateExpr(value, scope);
    }
  }
  return known;
}

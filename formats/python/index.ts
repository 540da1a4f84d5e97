// Python expressions, as views, domains, manifests and data files use them. There are no statements.
//
// `parse.ts` turns source into the tree of `ast.ts`, and `unparse.ts` turns it back. `evaluate.ts` walks the
// tree, with `operators.ts`, `members.ts` and `builtins.ts` for what Python's values do. `values.ts` says
// how those values are held in JavaScript. Every step is counted by `limits.ts`, so that no expression
// can hang a page. The same code runs in the client, in the mock backend and in the tooling.
import { namesRead, PythonError, type Expression } from "./ast";
import { builtins } from "./builtins";
import { evaluateTree } from "./evaluate";
import { parseExpression } from "./parse";
import { isTruthy, type Dict } from "./values";

export { childrenOf, PythonError, type Expression } from "./ast";
export { PyDate } from "./dates";
export { PyDelta, PyRelativeDelta } from "./deltas";
export { LIMITS } from "./limits";
export { formatExpression } from "./unparse";
export { formatValue } from "./text";
export { isDict, isTruthy, PyFunction, PyObject, toPlain, type Dict } from "./values";
export { parseExpression };

const CACHE_SIZE = 5000;
const cache = new Map<string, Expression>();

function treeOf(expression: Expression | string): Expression {
  if (typeof expression !== "string") return expression;
  let tree = cache.get(expression);
  if (!tree) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    tree = parseExpression(expression);
    cache.set(expression, tree);
  }
  return tree;
}

/**
 * The value of an expression: None is null, lists and tuples are arrays, dicts are objects, and a date
 * is a `PyDate`, which `JSON.stringify` and `toPlain` turn into Odoo's string. The scope may use getters,
 * a prototype or a proxy. Throws `PythonError`.
 */
export function evaluate(expression: Expression | string, scope: object = {}): unknown {
  return evaluateTree(treeOf(expression), scope as Dict);
}

export function evaluateCondition(expression: Expression | string, scope: object = {}): boolean {
  return isTruthy(evaluate(expression, scope));
}

/** The names that the expression reads from its scope. Built-in names are among them: a field may hide one. */
export function freeNames(expression: Expression | string): string[] {
  return [...namesRead(treeOf(expression)).keys()];
}

/** What `task` gives, or undefined if the Python that it reads is at fault. */
export function tryPython<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof PythonError) return undefined;
    throw error;
  }
}

export function isBuiltin(name: string): boolean {
  return Object.hasOwn(builtins, name);
}

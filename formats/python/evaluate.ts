import { PythonError, type Clause, type Expression } from "./ast";
import { builtins } from "./builtins";
import { metered, spend } from "./limits";
import { attributeOf, callValue, itemAt, memberOf, sliceOf } from "./members";
import { applyOperator, formatWith } from "./operators";
import {
  fail,
  isDict,
  isTruthy,
  itemsOf,
  own,
  PyFunction,
  toDict,
  toNumber,
  typeName,
  type Dict,
} from "./values";

/** Lambda parameters and loop variables. */
type Locals = ReadonlyMap<string, unknown> | undefined;

function lookUp(name: string, scope: Dict): unknown {
  const isHidden = name.length > 1 && name.startsWith("_");
  let value = isHidden ? undefined : memberOf(scope, name);
  if (value === undefined) value = own(builtins, name);
  if (value === undefined && !isHidden && !(name in Object.prototype) && name in scope) return null;
  return value === undefined ? fail(`Name '${name}' is not defined.`) : value;
}

function bound(locals: Locals, names: string[], values: unknown[]): Locals {
  const inner = new Map(locals);
  spend(inner.size);
  names.forEach((name, index) => inner.set(name, values[index] ?? null));
  return inner;
}

function pairsOf(value: unknown): unknown[] {
  return isDict(value) ? itemsOf(Object.entries(value)) : fail(`** needs a dict, not ${typeName(value)}.`);
}

function loop(clauses: Clause[], scope: Dict, locals: Locals, each: (locals: Locals) => void): void {
  if (!clauses.length) return each(locals);
  const [{ targets, source, conditions }, ...rest] = clauses;
  for (const item of itemsOf(run(source, scope, locals))) {
    const inner = bound(locals, targets, targets.length > 1 ? itemsOf(item) : [item]);
    if (conditions.every((condition) => isTruthy(run(condition, scope, inner))))
      loop(rest, scope, inner, each);
  }
}

function step(node: Expression, scope: Dict, locals: Locals): unknown {
  const value = (child: Expression) => run(child, scope, locals);
  const values = (items: Expression[]) =>
    items.flatMap((item) => (item.type === "starred" ? value(item) : [value(item)]));
  switch (node.type) {
    case "constant":
      return node.value;
    case "name":
      return locals?.has(node.name) ? locals.get(node.name) : lookUp(node.name, scope);
    case "list":
    case "tuple":
      return values(node.items);
    case "set":
      return new Set(values(node.items));
    case "starred":
      return itemsOf(value(node.value));
    case "dict":
      return toDict(
        node.entries.flatMap((e) => (e.key ? [[value(e.key), value(e.value)]] : pairsOf(value(e.value)))),
      );
    case "text":
      return node.parts.map((part) => formatWith(value(part.value), part.format)).join("");
    case "attribute":
      return attributeOf(value(node.object), node.name);
    case "index":
      return itemAt(value(node.object), value(node.index));
    case "slice":
      return sliceOf(
        value(node.object),
        node.bounds.map((limit) => limit && value(limit)),
      );
    case "call": {
      const callee = value(node.callee);
      const keywords = node.keywords.flatMap((k) =>
        k.name ? [[k.name, value(k.value)]] : pairsOf(value(k.value)),
      );
      return callValue(callee, values(node.args), toDict(keywords));
    }
    case "unary": {
      const operand = value(node.operand);
      if (node.operator === "not") return !isTruthy(operand);
      if (node.operator === "~") return ~toNumber(operand);
      return operand === 0
        ? 0
        : applyOperator(
            "*",
            typeof operand === "object" ? operand : toNumber(operand),
            node.operator === "-" ? -1 : 1,
          );
    }
    case "binary": {
      const left = value(node.left);
      if (node.operator === "and") return isTruthy(left) ? value(node.right) : left;
      if (node.operator === "or") return isTruthy(left) ? left : value(node.right);
      return applyOperator(node.operator, left, value(node.right));
    }
    case "conditional":
      return value(isTruthy(value(node.test)) ? node.then : node.otherwise);
    case "lambda":
      return new PyFunction((args) =>
        metered(() => run(node.body, scope, bound(locals, node.parameters, args))),
      );
    case "comprehension": {
      const items: unknown[] = [];
      loop(node.clauses, scope, locals, (inner) => items.push(run(node.item, scope, inner)));
      return node.into === "list" ? items : node.into === "set" ? new Set(items) : toDict(items);
    }
  }
}

function run(node: Expression, scope: Dict, locals: Locals): unknown {
  try {
    spend(1);
    return step(node, scope, locals);
  } catch (error) {
    if (error instanceof RangeError) throw new PythonError("The expression is too large.", node.start);
    if (error instanceof PythonError) error.offset ??= node.start;
    throw error;
  }
}

/** A shared list counts each time it appears, since whoever uses the result will walk it that often. */
function weigh(value: unknown, depth: number): void {
  if (depth > 400) fail("The result is nested too deeply.");
  spend(typeof value === "string" ? value.length / 64 : 1);
  if (Array.isArray(value) || value instanceof Set) for (const item of value) weigh(item, depth + 1);
  else if (isDict(value) && Object.getPrototypeOf(value) === Object.prototype)
    weigh(Object.values(value), depth + 1);
}

export function evaluateTree(tree: Expression, scope: Dict): unknown {
  return metered(() => {
    const result = run(tree, scope, undefined);
    if (tree.type !== "name" && tree.type !== "attribute") weigh(result, 0);
    return result;
  });
}

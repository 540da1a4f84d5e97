import { PythonError, type Clause, type Expression } from "./ast";
import { builtins } from "./builtins";
import { memberOf, toDict, toSet } from "./collections";
import { convertWith } from "./format_spec";
import { metered, spend } from "./limits";
import { attributeOf, callValue, itemAt, sliceOf } from "./members";
import { applyOperator, negate } from "./operators";
import { toText } from "./text";
import { asFloat, asTuple, entriesOf, fail, isDict, isTruthy, itemsOf, own, PyFunction } from "./values";
import { PyFloat, toNumber, typeName, unwrapFloats, type Dict } from "./values";

/** Lambda parameters and loop variables. */
type Locals = ReadonlyMap<string, unknown> | undefined;

/** A name's value in the scope, or else the built-in's. A name that the scope has as undefined is None. */
function lookUp(name: string, scope: Dict): unknown {
  const isHidden = name.length > 1 && name.startsWith("_");
  let value = isHidden ? undefined : memberOf(scope, name);
  if (value === undefined) value = own(builtins, name);
  if (value === undefined && !isHidden && !(name in Object.prototype) && name in scope) return null;
  return value === undefined ? fail(`Name '${name}' is not defined.`) : value;
}

/** A copy of `locals` with these `[name, value]` pairs added. */
function bound(locals: Locals, pairs: unknown[][]): Locals {
  const inner = new Map(locals);
  spend(inner.size);
  for (const [name, value] of pairs) inner.set(name as string, value);
  return inner;
}

/** The name and value of each variable of a loop's target, such as `index, (key, value)`. */
function unpack(target: Expression, value: unknown): unknown[][] {
  if (target.type === "name") return [[target.name, value]];
  const items = itemsOf(value);
  return "items" in target && target.items.length === items.length
    ? target.items.flatMap((inner, index) => unpack(inner, items[index]))
    : fail(`The loop's variables do not fit ${items.length} values.`);
}

function pairsOf(value: unknown): unknown[][] {
  return isDict(value) ? entriesOf(value) : fail(`** needs a dict, not ${typeName(value)}.`);
}

function loop(clauses: Clause[], scope: Dict, locals: Locals, each: (locals: Locals) => void): void {
  if (!clauses.length) return each(locals);
  const [{ target, source, conditions }, ...rest] = clauses;
  for (const item of itemsOf(run(source, scope, locals))) {
    const inner = bound(locals, unpack(target, item));
    if (conditions.every((condition) => isTruthy(run(condition, scope, inner)))) {
      loop(rest, scope, inner, each);
    }
  }
}

function step(node: Expression, scope: Dict, locals: Locals): unknown {
  const value = (child: Expression) => run(child, scope, locals);
  const values = (items: Expression[]) =>
    items.flatMap((item) => (item.type === "starred" ? value(item) : [value(item)]));
  switch (node.type) {
    case "constant":
      return node.isFloat ? asFloat(node.value as number) : node.value;
    case "name":
      return locals?.has(node.name) ? locals.get(node.name) : lookUp(node.name, scope);
    case "list":
      return values(node.items);
    case "tuple":
      return asTuple(values(node.items));
    case "set":
      return toSet(values(node.items));
    case "starred":
      return itemsOf(value(node.value));
    case "dict":
      return toDict(
        node.entries.flatMap((e) => (e.key ? [[value(e.key), value(e.value)]] : pairsOf(value(e.value)))),
      );
    case "text":
      return node.parts
        .map((part) =>
          convertWith(value(part.value), part.conversion, part.format ? toText(value(part.format)) : ""),
        )
        .join("");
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
      return node.operator === "-" ? negate(operand) : negate(negate(operand));
    }
    case "binary": {
      // `a + b + c` is `(a + b) + c`, so a long sum is a deep tree. A loop folds it without filling the stack.
      const chain = [node];
      for (let left = node.left; left.type === "binary"; left = left.left) chain.push(left);
      let result = value(chain[chain.length - 1].left);
      for (const { operator, right } of chain.reverse()) {
        if (operator !== "and" && operator !== "or") result = applyOperator(operator, result, value(right));
        else if (isTruthy(result) === (operator === "and")) result = value(right);
      }
      return result;
    }
    case "conditional":
      return value(isTruthy(value(node.test)) ? node.then : node.otherwise);
    case "lambda":
      return new PyFunction((args, keywords) => {
        const given = args.map((arg, index) => [node.parameters[index], arg]);
        const defaults = node.defaults.map((one) => [one.name, value(one.value)]);
        return metered(() =>
          run(node.body, scope, bound(locals, [...defaults, ...given, ...entriesOf(keywords)])),
        );
      });
    case "comprehension": {
      const items: unknown[] = [];
      loop(node.clauses, scope, locals, (inner) => items.push(run(node.item, scope, inner)));
      if (node.into === "list") return items;
      return node.into === "set" ? toSet(items) : toDict(items);
    }
  }
}

/** Evaluates a node, counts the step, and gives an error the offset of the innermost node that failed. */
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

export function evaluateTree(tree: Expression, scope: Dict): unknown {
  return metered(() => {
    const result = run(tree, scope, undefined);
    // What a name or an attribute holds was made elsewhere and may be large, so it is not searched for floats.
    const isBorrowed = (tree.type === "name" || tree.type === "attribute") && !(result instanceof PyFloat);
    return isBorrowed ? result : unwrapFloats(result);
  });
}

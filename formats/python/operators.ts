import { hasKey, isSubset, sift, toDict, toSet, valueAt } from "./collections";
import { PyDate } from "./dates";
import { PyDelta } from "./deltas";
import { interpolate } from "./format_spec";
import { spend } from "./limits";
import { asFloat, asTuple, entriesOf, fail, isDict, isFloat, isNumeric, isTuple, itemsOf } from "./values";
import { PyObject, toNumber, typeName } from "./values";

const comparable = (value: unknown) => (value instanceof PyObject ? value.comparable() : (value ?? null));

export function isEqual(left: unknown, right: unknown): boolean {
  spend(1);
  const a = comparable(left);
  const b = comparable(right);
  if (a === b) return true;
  if (isNumeric(a) && isNumeric(b)) return Number(a) === Number(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (a instanceof Set && b instanceof Set) return a.size === b.size && isSubset(a, b);
  if (!isDict(a) || !isDict(b)) return false;
  const entries = entriesOf(a);
  return (
    entries.length === entriesOf(b).length &&
    entries.every(([key, value]) => hasKey(b, key) && isEqual(value, valueAt(b, key)))
  );
}

const UNORDERED = 3;

/** None sorts before numbers, and numbers before strings. */
function rank(value: unknown): number {
  if (value === null) return 0;
  if (isNumeric(value)) return 1;
  return typeof value === "string" ? 2 : UNORDERED;
}

/** Values of different kinds order as in Odoo's client, where an empty date is below every date. */
export function compare(left: unknown, right: unknown): number {
  spend(1);
  const a = comparable(left);
  const b = comparable(right);
  if (Array.isArray(a) && Array.isArray(b)) {
    const index = a.findIndex((item, at) => at < b.length && !isEqual(item, b[at]));
    return index < 0 ? a.length - b.length : compare(a[index], b[index]);
  }
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (rank(a) === UNORDERED) fail(`Values of type ${typeName(a)} have no order.`);
  if ((a as number) < (b as number)) return -1;
  return (a as number) > (b as number) ? 1 : 0;
}

function contains(container: unknown, item: unknown): boolean {
  if (typeof container === "string") {
    spend(container.length);
    return typeof item === "string" && container.includes(item);
  }
  if (isDict(container)) return hasKey(container, item);
  return container !== false && itemsOf(container).some((member) => isEqual(member, item));
}

const divisor = (value: number) => value || fail("Division by zero.");

/** The remainder has the divisor's sign. */
function modulo(a: number, b: number): number {
  const rest = a % divisor(b);
  return rest && rest < 0 !== b < 0 ? rest + b : rest || 0;
}

/** JavaScript's own bit operators keep only 32 bits of a number. */
const onBits = (operate: (a: bigint, b: bigint) => bigint) => (a: number, b: number) =>
  Number(operate(BigInt(a), BigInt(b)));

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / divisor(b),
  "//": (a, b) => Math.round((a - modulo(a, b)) / b),
  "%": modulo,
  "**": (a, b) => a ** b,
  "|": onBits((a, b) => a | b),
  "&": onBits((a, b) => a & b),
  "^": onBits((a, b) => a ^ b),
  "<<": (a, b) => a * 2 ** b,
  ">>": (a, b) => Math.floor(a / 2 ** b),
};

const COMPARISONS: Record<string, (a: unknown, b: unknown) => boolean> = {
  "==": isEqual,
  "!=": (a, b) => !isEqual(a, b),
  "<>": (a, b) => !isEqual(a, b),
  "<": (a, b) => compare(a, b) < 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">": (a, b) => compare(a, b) > 0,
  ">=": (a, b) => compare(a, b) >= 0,
  in: (a, b) => contains(b, a),
  "not in": (a, b) => !contains(b, a),
  is: (a, b) => (a ?? null) === (b ?? null),
  "is not": (a, b) => (a ?? null) !== (b ?? null),
};

function onNumbers(operator: string, left: unknown, right: unknown): unknown {
  const number = ARITHMETIC[operator](toNumber(left), toNumber(right));
  if (!Number.isFinite(number)) fail("The number is too large.");
  if (typeof left === "boolean" && typeof right === "boolean" && "|&^".includes(operator)) {
    return number === 1;
  }
  const givesFloat =
    operator === "/" || isFloat(left) || isFloat(right) || (operator === "**" && toNumber(right) < 0);
  return givesFloat ? asFloat(number) : number || 0;
}

export const negate = (value: unknown): unknown =>
  applyOperator("*", value instanceof PyObject || isFloat(value) ? value : toNumber(value), -1);

function onSequence(operator: string, left: string | unknown[], right: unknown): unknown {
  if (operator === "%" && typeof left === "string") return interpolate(left, right);
  const likeLeft = (items: unknown[]) => (isTuple(left) ? asTuple(items) : items);
  if (operator === "*" && isNumeric(right)) {
    const times = left.length && Math.max(0, Math.trunc(toNumber(right)));
    spend(left.length * times);
    return typeof left === "string" ? left.repeat(times) : likeLeft(new Array(times).fill(left).flat());
  }
  if (operator !== "+") return undefined;
  if (typeof left === "string" && typeof right === "string") {
    spend(left.length + right.length);
    return left + right;
  }
  return Array.isArray(left) && Array.isArray(right)
    ? likeLeft(itemsOf(left).concat(itemsOf(right)))
    : undefined;
}

function onSets(operator: string, left: Set<unknown>, right: Set<unknown>): unknown {
  if (operator === "|") return toSet([...left, ...right]);
  if (operator === "^") return toSet([...sift(left, right, false), ...sift(right, left, false)]);
  if (operator === "&" || operator === "-") return sift(left, right, operator === "&");
  if (!/^[<>]=?$/.test(operator)) return undefined;
  const [inner, outer] = operator.startsWith("<") ? [left, right] : [right, left];
  return isSubset(inner, outer) && (operator.endsWith("=") || inner.size < outer.size);
}

export function applyOperator(operator: string, left: unknown, right: unknown): unknown {
  let result = left instanceof Set && right instanceof Set ? onSets(operator, left, right) : undefined;
  if (result !== undefined) return result;
  if (operator in COMPARISONS) return COMPARISONS[operator](left, right);
  if (isNumeric(left) && isNumeric(right) && operator in ARITHMETIC) return onNumbers(operator, left, right);
  if (typeof left === "string" || Array.isArray(left)) result = onSequence(operator, left, right);
  else if (operator === "*" && isNumeric(left) && (typeof right === "string" || Array.isArray(right))) {
    result = onSequence(operator, right, left);
  } else if (operator === "|" && isDict(left) && isDict(right)) {
    result = toDict([left, right].flatMap(entriesOf));
  } else if (operator === "-" && left instanceof PyDate && right instanceof PyDate) {
    result = new PyDelta(left.utc - right.utc);
  } else if (left instanceof PyObject) result = left.operate(operator, right, false);
  if (right instanceof PyObject) result ??= right.operate(operator, left, true);
  return result ?? fail(`${operator} does not apply to ${typeName(left)} and ${typeName(right)}.`);
}

import { spend } from "./limits";
import { fail, isDict, itemsOf, own, PyObject, toNumber, toText, formatValue, typeName } from "./values";

const isNumeric = (value: unknown) => typeof value === "number" || typeof value === "boolean";
const comparable = (value: unknown) => (value instanceof PyObject ? value.comparable() : (value ?? null));

export function isEqual(left: unknown, right: unknown): boolean {
  spend(1);
  const [a, b] = [comparable(left), comparable(right)];
  if (a === b) return true;
  if (isNumeric(a) && isNumeric(b)) return Number(a) === Number(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (a instanceof Set && b instanceof Set)
    return a.size === b.size && itemsOf(a).every((item) => b.has(item));
  if (!isDict(a) || !isDict(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((k) => Object.hasOwn(b, k) && isEqual(a[k], b[k]))
  );
}

const rank = (value: unknown) =>
  value === null ? 0 : isNumeric(value) ? 1 : typeof value === "string" ? 2 : 3;

/** Values of different kinds order as in Odoo's client, where an empty date is below every date. */
export function compare(left: unknown, right: unknown): number {
  spend(1);
  const [a, b] = [comparable(left), comparable(right)];
  if (Array.isArray(a) && Array.isArray(b)) {
    const index = a.findIndex((item, at) => at < b.length && !isEqual(item, b[at]));
    return index < 0 ? a.length - b.length : compare(a[index], b[index]);
  }
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (rank(a) === 3) fail(`Values of type ${typeName(a)} have no order.`);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

function contains(container: unknown, item: unknown): boolean {
  if (typeof container === "string") {
    spend(container.length);
    return typeof item === "string" && container.includes(item);
  }
  if (isDict(container)) return Object.hasOwn(container, toText(item));
  return container !== false && itemsOf(container).some((member) => isEqual(member, item));
}

/** Applies a format such as `05.2f`, from an f-string or a `%`. */
export function formatWith(value: unknown, format: string): string {
  const [, flag, width, digits, kind] = /^([0<>-]?)(\d*)(?:\.(\d{1,2}))?(\w?)$/.exec(format) ?? [];
  spend(Number(width));
  let text = kind === "r" ? formatValue(value) : toText(value);
  if (kind === "d" || kind === "i") text = String(Math.trunc(toNumber(value)));
  if (kind === "f") text = toNumber(value).toFixed(Number(digits ?? 6));
  spend(text.length);
  if (flag === "-" || flag === "<") return text.padEnd(Number(width));
  return text.padStart(Number(width), flag === "0" ? "0" : " ");
}

export function interpolate(template: string, values: unknown): string {
  const pending = Array.isArray(values) ? [...values] : [values];
  spend(template.length);
  return template.replace(
    /%(?:\(([\w.]+)\))?(-?\d*(?:\.\d+)?[sdifr%])/g,
    (_, key: string, format: string) => {
      if (format === "%") return "%";
      const value = key && isDict(values) ? own(values, key) : pending.shift();
      return value === undefined ? fail("The format needs more values.") : formatWith(value, format);
    },
  );
}

const divisor = (value: number) => value || fail("Division by zero.");

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / divisor(b),
  "//": (a, b) => Math.floor(a / divisor(b)),
  "%": (a, b) => a - b * Math.floor(a / divisor(b)),
  "**": (a, b) => a ** b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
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

function onSequence(operator: string, left: string | unknown[], right: unknown): unknown {
  if (operator === "%" && typeof left === "string") return interpolate(left, right);
  if (operator === "*" && isNumeric(right)) {
    const times = left.length && Math.max(0, Math.trunc(Number(right)));
    spend(left.length * times);
    return typeof left === "string" ? left.repeat(times) : new Array(times).fill(left).flat();
  }
  if (operator !== "+" || typeName(left) !== typeName(right)) return undefined;
  spend(left.length + (right as string).length);
  return typeof left === "string" ? left + right : left.concat(right);
}

function onSets(operator: string, left: Set<unknown>, right: Set<unknown>): unknown {
  if (operator === "|") return new Set([...itemsOf(left), ...itemsOf(right)]);
  if (operator !== "&" && operator !== "-") return undefined;
  return new Set(itemsOf(left).filter((item) => right.has(item) === (operator === "&")));
}

export function applyOperator(operator: string, left: unknown, right: unknown): unknown {
  if (operator in COMPARISONS) return COMPARISONS[operator](left, right);
  if (isNumeric(left) && isNumeric(right) && operator in ARITHMETIC) {
    const number = ARITHMETIC[operator](Number(left), Number(right));
    return Number.isFinite(number) ? number : fail("The number is too large.");
  }
  let result: unknown;
  if (typeof left === "string" || Array.isArray(left)) result = onSequence(operator, left, right);
  else if (operator === "*" && isNumeric(left) && (typeof right === "string" || Array.isArray(right))) {
    result = onSequence(operator, right, left);
  } else if (left instanceof Set && right instanceof Set) result = onSets(operator, left, right);
  else if (operator === "|" && isDict(left) && isDict(right)) result = { ...left, ...right };
  else if (left instanceof PyObject) result = left.operate(operator, right, false);
  if (right instanceof PyObject) result ??= right.operate(operator, left, true);
  return result ?? fail(`${operator} does not apply to ${typeName(left)} and ${typeName(right)}.`);
}

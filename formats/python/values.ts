import { PythonError } from "./ast";
import { spend } from "./limits";

/** None is null, lists and tuples are arrays, a dict is a plain object, and a set is a Set. */
export type Dict = Record<string, unknown>;

/** A value with behaviour. Expressions see only what these methods hand out. */
export abstract class PyObject {
  /** Undefined when there is no such attribute. */
  attribute(_name: string): unknown {
    return undefined;
  }
  /** Undefined when the operator does not apply. `reflected` means this is the right operand. */
  operate(_operator: string, _other: unknown, _reflected: boolean): unknown {
    return undefined;
  }
  /** What it is compared by. */
  comparable(): unknown {
    return this;
  }
  isTruthy(): boolean {
    return true;
  }
  items?(): unknown[];
  item?(key: unknown): unknown;
}

export class PyFunction extends PyObject {
  constructor(
    readonly call: (args: unknown[], keywords: Dict) => unknown,
    private readonly members: Dict = {},
  ) {
    super();
  }
  override attribute(name: string): unknown {
    return own(this.members, name);
  }
  override toString(): string {
    return "<function>";
  }
}

export function fail(message: string): never {
  throw new PythonError(message);
}

export function isDict(value: unknown): value is Dict {
  if (typeof value !== "object" || value === null) return false;
  return !(Array.isArray(value) || value instanceof PyObject || value instanceof Set);
}

export function own<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function isTruthy(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof PyObject) return value.isTruthy();
  return (value instanceof Set ? value.size : Object.keys(value).length) > 0;
}

export function typeName(value: unknown): string {
  if (value === null || value === undefined) return "None";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "float";
  if (typeof value !== "object") return typeof value === "string" ? "str" : typeof value;
  return Array.isArray(value) ? "list" : value instanceof Set ? "set" : isDict(value) ? "dict" : "object";
}

export function itemsOf(value: unknown): unknown[] {
  let items: unknown[] | undefined;
  if (Array.isArray(value)) items = value;
  else if (typeof value === "string" || value instanceof Set) items = [...value];
  else if (value instanceof PyObject) items = value.items?.();
  else if (isDict(value)) items = Object.keys(value);
  if (!items) fail(`A value of type ${typeName(value)} has no items.`);
  spend(items.length);
  return items;
}

export function toNumber(value: unknown): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  return fail(`A number is needed, not ${typeName(value)}.`);
}

export function toDict(pairs: unknown[]): Dict {
  return Object.fromEntries(pairs.map(itemsOf).map(([key, value]) => [toText(key), value]));
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\", '"': '\\"' };

/** The Python source of a value. Dates are written as the strings that the server takes. */
export function formatValue(value: unknown): string {
  spend(typeof value === "string" ? value.length + 1 : 1);
  if (value === null || value === undefined) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return String(value);
  if (Array.isArray(value)) return `[${value.map(formatValue).join(", ")}]`;
  if (value instanceof Set) return `set(${formatValue([...value])})`;
  if (!isDict(value)) return `"${String(value).replace(/[\n\r\t\\"]/g, (character) => ESCAPES[character])}"`;
  const entries = Object.entries(value).map(([key, item]) => `${formatValue(key)}: ${formatValue(item)}`);
  return `{${entries.join(", ")}}`;
}

/** Python's `str()`. */
export function toText(value: unknown): string {
  return typeof value === "string" || value instanceof PyObject ? String(value) : formatValue(value);
}

/** Replaces dates and sets, at any depth, by what JSON can hold. */
export function toPlain(value: unknown): unknown {
  if (Array.isArray(value) || value instanceof Set) return [...value].map(toPlain);
  if (value instanceof PyObject)
    return "toJSON" in value ? (value as { toJSON(): unknown }).toJSON() : String(value);
  if (!isDict(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlain(item)]));
}

/** Rounds a half to the even neighbour, as Python does. */
export function roundHalfEven(value: number, digits = 0): number {
  const scaled = value * 10 ** digits;
  const isHalf = Math.abs(scaled % 1) === 0.5 && Number.isInteger(value * 2 ** (digits + 1));
  if (isHalf) return (2 * Math.round(scaled / 2)) / 10 ** digits;
  return digits > 0 ? Number(value.toFixed(Math.min(digits, 100))) : Math.round(scaled) / 10 ** digits;
}

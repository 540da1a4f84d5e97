/**
 * Python's values as JavaScript's: None is null, a list or a tuple is an array, a dict is a plain object, and
 * a set is a Set, so that a result is ready for JSON. What that would lose is kept beside the value: which
 * arrays are tuples, and a dict's true keys. Only a whole float, such as `1.0`, needs a wrapper.
 */
import { PythonError } from "./ast";
import { spend } from "./limits";

export type Dict = Record<string, unknown>;

export type Methods<T> = Record<string, (self: T, args: unknown[], keywords: Dict) => unknown>;

/** A value with behaviour. Expressions see only what these methods hand out. */
export abstract class PyObject {
  readonly type: string = "object";
  /** An attribute's value, or undefined if there is no such attribute. */
  attribute(_name: string): unknown {
    return undefined;
  }
  /** An operator's result, or undefined if it does not apply. With `reflected`, this is the right operand. */
  operate(_operator: string, _other: unknown, _reflected: boolean): unknown {
    return undefined;
  }
  /** The value that stands for it in `==` and `<`. */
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
    /** For a class, the `typeName` of its instances. */
    readonly name = "",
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

/** A float with no fraction, which a bare number would pass off as an int. It never leaves an evaluation. */
export class PyFloat extends PyObject {
  override readonly type = "float";

  constructor(readonly value: number) {
    super();
  }
  override comparable(): number {
    return this.value;
  }
  override isTruthy(): boolean {
    return this.value !== 0;
  }
  override toString(): string {
    return String(this.value);
  }
  toJSON(): number {
    return this.value;
  }
}

export const asFloat = (value: number): unknown => (Number.isInteger(value) ? new PyFloat(value) : value);
export const isFloat = (value: unknown): boolean => typeName(value) === "float";
export const isNumeric = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "boolean" || value instanceof PyFloat;

/** The arrays that are tuples, each with the names of its items, if they have any. */
const tuples = new WeakMap<unknown[], string[]>();

export function asNamedTuple<T>(items: T[], names: string[]): T[] {
  tuples.set(items, names);
  return items;
}

export const asTuple = <T>(items: T[]): T[] => asNamedTuple(items, []);
export const isTuple = (value: unknown): boolean => tuples.has(value as unknown[]);
export const namedItem = (items: unknown[], name: string): unknown =>
  items[tuples.get(items)?.indexOf(name) ?? -1];

/** For a dict with keys that an object cannot hold: its `[key, value]` pairs, in order, by each key's hash. */
export const exactEntries = new WeakMap<Dict, Map<unknown, unknown[]>>();

export function entriesOf(dict: Dict): unknown[][] {
  const entries = [...(exactEntries.get(dict)?.values() ?? Object.entries(dict))];
  spend(entries.length);
  return entries;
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
  if (typeof value === "string") return "str";
  if (typeof value === "boolean") return "bool";
  if (Array.isArray(value)) return isTuple(value) ? "tuple" : "list";
  if (value instanceof PyObject) return value.type;
  if (value instanceof Set) return "set";
  return isDict(value) ? "dict" : typeof value;
}

export function itemsOf(value: unknown): unknown[] {
  let items: unknown[] | undefined;
  if (Array.isArray(value)) items = value;
  else if (typeof value === "string" || value instanceof Set) items = [...value];
  else if (value instanceof PyObject) items = value.items?.();
  else if (isDict(value)) {
    items = exactEntries.has(value) ? entriesOf(value).map(([key]) => key) : Object.keys(value);
  }
  if (!items) fail(`A value of type ${typeName(value)} has no items.`);
  spend(items.length);
  return items;
}

export function toNumber(value: unknown): number {
  if (isNumeric(value)) return value instanceof PyFloat ? value.value : Number(value);
  return fail(`A number is needed, not ${typeName(value)}.`);
}

/**
 * Turns each `PyFloat` into a number, in place, for a value that goes to JavaScript. It also weighs the value:
 * a shared list counts each time it appears, since whoever uses the result will walk it that often.
 */
export function unwrapFloats(value: unknown, depth = 0): unknown {
  if (depth > 400) fail("The result is nested too deeply.");
  spend(typeof value === "string" ? value.length / 64 : 1);
  if (value instanceof PyFloat) return value.value;
  if (value instanceof Set) return new Set([...value].map((item) => unwrapFloats(item, depth + 1)));
  if (Array.isArray(value) || (isDict(value) && Object.getPrototypeOf(value) === Object.prototype)) {
    for (const [key, item] of Object.entries(value)) {
      const unwrapped = unwrapFloats(item, depth + 1);
      if (item instanceof PyFloat) (value as Dict)[key] = unwrapped;
    }
  }
  return value;
}

/** Replaces dates and sets, at any depth, by what JSON can hold. */
export function toPlain(value: unknown): unknown {
  if (Array.isArray(value) || value instanceof Set) return [...value].map(toPlain);
  if (value instanceof PyObject) {
    return "toJSON" in value ? (value as { toJSON(): unknown }).toJSON() : String(value);
  }
  if (!isDict(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlain(item)]));
}

/** Rounds a half to the even neighbour, as Python does. */
export function roundHalfEven(value: number, digits = 0): number {
  // A negative power of ten is not exact, so whole tens and hundreds are divided and multiplied instead.
  const unit = 10 ** Math.abs(digits);
  const scaled = digits < 0 ? value / unit : value * unit;
  const isHalf = Math.abs(scaled % 1) === 0.5 && Number.isInteger(value * 2 ** (digits + 1));
  if (!isHalf && digits > 0) return Number(value.toFixed(Math.min(digits, 100)));
  const whole = isHalf ? 2 * Math.round(scaled / 2) : Math.round(scaled);
  return digits < 0 ? whole * unit : whole / unit;
}

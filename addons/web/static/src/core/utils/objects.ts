import type { Values } from "./props";

export function isObject(value: unknown): value is Values {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function shallowEqual(a: unknown, b: unknown, equal: (a: unknown, b: unknown) => boolean = Object.is) {
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && equal((a as Values)[key], (b as Values)[key]))
  );
}

export function deepEqual(a: unknown, b: unknown): boolean {
  return a === b || shallowEqual(a, b, deepEqual);
}

export function deepCopy<T>(value: T): T {
  return value && JSON.parse(JSON.stringify(value));
}

export function deepMerge(base: unknown, extension: unknown): unknown {
  if (!isObject(base) || !isObject(extension)) return extension ?? base;
  const merged = Object.entries(extension).map(([key, value]) => [key, deepMerge(base[key], value)]);
  return { ...base, ...Object.fromEntries(merged) };
}

export function pick<T extends object, Key extends keyof T>(object: T, ...keys: Key[]): Pick<T, Key> {
  const present = keys.filter((key) => key in object);
  return Object.fromEntries(present.map((key) => [key, object[key]])) as Pick<T, Key>;
}

export function omit<T extends object, Key extends string>(object: T, ...keys: Key[]): Omit<T, Key> {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key as Key))) as Omit<
    T,
    Key
  >;
}

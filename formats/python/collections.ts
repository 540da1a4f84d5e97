/** Dicts and sets, which Python keys by value: `1`, `1.0` and `True` are one key, and `'1'` is another. */
import { represent, toText } from "./text";
import { exactEntries, isNumeric, itemsOf, own, toNumber, type Dict } from "./values";

const hashOf = (key: unknown): unknown => (isNumeric(key) ? toNumber(key) : represent(key));

/** Whether an object can hold this key faithfully. It would make a number a string, and sort "1" first. */
const isPlainKey = (key: unknown): boolean => typeof key === "string" && !/^\d+$/.test(key);

export function toDict(items: unknown[]): Dict {
  const pairs = items.map(itemsOf);
  const dict = Object.fromEntries(pairs.map(([key, value]) => [toText(key), value]));
  if (pairs.every(([key]) => isPlainKey(key))) return dict;
  const entries = new Map<unknown, unknown[]>();
  for (const [key, value] of pairs) entries.set(hashOf(key), [entries.get(hashOf(key))?.[0] ?? key, value]);
  exactEntries.set(dict, entries);
  return dict;
}

/** Reads through getters, proxies and prototypes, but never what every JavaScript object inherits. */
export function memberOf(dict: Dict, key: string): unknown {
  return key in Object.prototype ? own(dict, key) : dict[key];
}

/** A key's value, or undefined. A dict from JSON has lost its keys' types, so in it `1` finds `"1"`. */
export function valueAt(dict: Dict, key: unknown): unknown {
  const entries = exactEntries.get(dict);
  return entries ? entries.get(hashOf(key))?.[1] : memberOf(dict, toText(key));
}

export function hasKey(dict: Dict, key: unknown): boolean {
  return exactEntries.get(dict)?.has(hashOf(key)) ?? Object.hasOwn(dict, toText(key));
}

export function toSet(items: unknown[]): Set<unknown> {
  const distinct = new Map<unknown, unknown>();
  for (const item of items) if (!distinct.has(hashOf(item))) distinct.set(hashOf(item), item);
  return new Set(distinct.values());
}

/** The set of the `items` that are among the `others`, or of those that are not. */
export function sift(items: unknown, others: unknown, areAmong: boolean): Set<unknown> {
  const hashes = new Set(itemsOf(others).map(hashOf));
  return toSet(itemsOf(items).filter((item) => hashes.has(hashOf(item)) === areAmong));
}

export const isSubset = (items: unknown, others: unknown): boolean => !sift(items, others, false).size;

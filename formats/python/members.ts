import { spend } from "./limits";
import { formatWith, isEqual } from "./operators";
import {
  fail,
  formatValue,
  isDict,
  itemsOf,
  own,
  PyFunction,
  PyObject,
  toNumber,
  toText,
  typeName,
} from "./values";
import type { Dict } from "./values";

type Methods<T> = Record<string, (self: T, args: unknown[], keywords: Dict) => unknown>;

function join(separator: string, pieces: string[]): string {
  spend(pieces.reduce((total, piece) => total + piece.length + separator.length, 0));
  return pieces.join(separator);
}

const capitalize = (text: string) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
const choices = (value: unknown) => (Array.isArray(value) ? value : [value]).map(toText);

const isKept = (characters: unknown) => (character: string) =>
  typeof characters === "string" ? !characters.includes(character) : /\S/.test(character);

function stripStart(text: string, characters: unknown): string {
  const start = text.split("").findIndex(isKept(characters));
  return start < 0 ? "" : text.slice(start);
}

const stripEnd = (text: string, characters: unknown): string =>
  text.slice(0, text.split("").findLastIndex(isKept(characters)) + 1);

/** At most `most` times, unless that is negative. No separator stands for any run of white space. */
function split(text: string, separator: unknown, most: unknown = -1): string[] {
  const limit = toNumber(most) < 0 ? Infinity : toNumber(most);
  if (typeof separator === "string") {
    const pieces = text.split(separator);
    return pieces.length > limit ? [...pieces.slice(0, limit), pieces.slice(limit).join(separator)] : pieces;
  }
  const words = [...text.matchAll(/\S+/g)];
  const rest = words[limit] ? [text.slice(words[limit].index)] : [];
  return [...words.slice(0, limit).map(([word]) => word), ...rest];
}

const STRING_METHODS: Methods<string> = {
  lower: (self) => self.toLowerCase(),
  upper: (self) => self.toUpperCase(),
  capitalize,
  title: (self) => self.replace(/\p{L}+/gu, capitalize),
  strip: (self, [characters]) => stripEnd(stripStart(self, characters), characters),
  lstrip: (self, [characters]) => stripStart(self, characters),
  rstrip: (self, [characters]) => stripEnd(self, characters),
  isdigit: (self) => /^\d+$/.test(self),
  zfill: (self, [width]) => formatWith(self, `0${toNumber(width)}s`),
  startswith: (self, [prefix]) => choices(prefix).some((choice) => self.startsWith(choice)),
  endswith: (self, [suffix]) => choices(suffix).some((choice) => self.endsWith(choice)),
  split: (self, [separator, most], { maxsplit = most }) => split(self, separator, maxsplit),
  join: (self, [pieces]) => join(self, itemsOf(pieces).map(toText)),
  replace: (self, [old, replacement, most]) => join(toText(replacement), split(self, toText(old), most)),
  encode: (self) => self,
  decode: (self) => self,
  format(self, args, keywords) {
    let next = 0;
    return self.replace(/\{(\w*)(?::([^{}]*))?\}/g, (_, key: string, format = "") =>
      formatWith(/^\d*$/.test(key) ? args[key ? Number(key) : next++] : own(keywords, key), format),
    );
  },
};

const DICT_METHODS: Methods<Dict> = {
  get(self, [key, fallback = null]) {
    const value = memberOf(self, toText(key));
    return value === undefined ? fallback : value;
  },
  keys: (self) => itemsOf(self),
  values: (self) => itemsOf(Object.values(self)),
  items: (self) => itemsOf(Object.entries(self)),
  copy: (self) => ({ ...self }),
};

const LIST_METHODS: Methods<unknown[]> = {
  index(self, [item]) {
    const index = self.findIndex((member) => isEqual(member, item));
    return index < 0 ? fail(`${formatValue(item)} is not in the list.`) : index;
  },
  count: (self, [item]) => self.filter((member) => isEqual(member, item)).length,
};

const SET_METHODS: Methods<Set<unknown>> = {
  union: (self, others) => new Set([self, ...others].flatMap(itemsOf)),
  intersection: (self, [other]) => new Set(itemsOf(other ?? []).filter((item) => self.has(item))),
  difference(self, [other]) {
    const removed = new Set(itemsOf(other ?? []));
    return new Set(itemsOf(self).filter((item) => !removed.has(item)));
  },
};

/** Reads through getters, proxies and prototypes, but never what every JavaScript object inherits. */
export function memberOf(dict: Dict, key: string): unknown {
  return key in Object.prototype ? own(dict, key) : dict[key];
}

function bind<T>(methods: Methods<T>, self: T, name: string): PyFunction | undefined {
  const method = own(methods, name);
  return method && new PyFunction((args, keywords) => method(self, args, keywords));
}

export function attributeOf(object: unknown, name: string): unknown {
  let value: unknown;
  if (object instanceof PyObject) value = object.attribute(name);
  else if (typeof object === "string") {
    spend(object.length);
    value = bind(STRING_METHODS, object, name);
  } else if (Array.isArray(object)) value = bind(LIST_METHODS, object, name);
  else if (object instanceof Set) value = bind(SET_METHODS, object, name);
  else if (isDict(object) && !name.startsWith("_")) {
    value = memberOf(object, name);
    if (value === undefined) value = bind(DICT_METHODS, object, name);
    // A view reads `parent.field` and `context.key` as attributes, whether or not they are there.
    if (value === undefined && !(name in Object.prototype)) value = null;
  }
  return value === undefined ? fail(`A value of type ${typeName(object)} has no attribute ${name}.`) : value;
}

export function itemAt(object: unknown, key: unknown): unknown {
  let value: unknown;
  if (object instanceof PyObject) value = object.item?.(key);
  else if (isDict(object)) value = memberOf(object, toText(key));
  else if (typeof object === "string" || Array.isArray(object)) value = object.at(toNumber(key));
  return value === undefined
    ? fail(`A value of type ${typeName(object)} has no item ${formatValue(key)}.`)
    : value;
}

export function sliceOf(object: unknown, bounds: unknown[]): unknown {
  const [from, to, step = 1] = bounds.map((bound) => (bound === null ? undefined : toNumber(bound)));
  const mirrored = (bound?: number) => (step > 0 || bound === undefined ? bound : -1 - bound);
  const ordered = step > 0 ? itemsOf(object) : itemsOf(object).toReversed();
  const items = ordered.slice(mirrored(from), mirrored(to)).filter((_, index) => index % step === 0);
  return typeof object === "string" ? items.join("") : items;
}

export function callValue(callee: unknown, args: unknown[], keywords: Dict = {}): unknown {
  if (callee instanceof PyFunction) return callee.call(args, keywords) ?? null;
  if (typeof callee === "function") return callee(...args) ?? null;
  return fail(`A value of type ${typeName(callee)} cannot be called.`);
}

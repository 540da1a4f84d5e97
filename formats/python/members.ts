// What follows a value in an expression: `.name`, `[key]`, `[a:b]` and `(…)`.
import { isSubset, memberOf, sift, toDict, toSet, valueAt } from "./collections";
import { convertWith } from "./format_spec";
import { spend } from "./limits";
import { isEqual } from "./operators";
import { STRING_METHODS } from "./string_methods";
import { formatValue } from "./text";
import {
  asTuple,
  entriesOf,
  fail,
  isDict,
  isTuple,
  itemsOf,
  namedItem,
  own,
  PyFunction,
  PyObject,
} from "./values";
import { toNumber, typeName, unwrapFloats, type Dict, type Methods } from "./values";

const FIELD = /\{\{|\}\}|\{(\w*)([^!:{}]*)(?:!(\w))?(?::((?:[^{}]|\{\w*\})*))?\}/g;

/** `str.format`. A field may go on with `.name` and `[key]`, and its specification may hold fields too. */
function format(template: string, args: unknown[], keywords: Dict): string {
  let next = 0;
  const toKey = (written: string) => (/^\d+$/.test(written) ? Number(written) : written);
  const fill = (text: string): string =>
    text.replace(FIELD, (whole, name: string | undefined, path: string, conversion, specification = "") => {
      if (name === undefined) return whole[0];
      const key = name ? toKey(name) : next++;
      let value = itemAt(typeof key === "number" ? args : keywords, key);
      for (const [, attribute, index] of path.matchAll(/\.(\w+)|\[(.*?)\]/g)) {
        value = attribute ? attributeOf(value, attribute) : itemAt(value, toKey(index));
      }
      return convertWith(value, conversion, fill(specification));
    });
  return fill(template);
}

const TEXT_METHODS: Methods<string> = { ...STRING_METHODS, format };

const DICT_METHODS: Methods<Dict> = {
  get(self, [key, fallback = null]) {
    const value = valueAt(self, key);
    return value === undefined ? fallback : value;
  },
  keys: (self) => itemsOf(self),
  values: (self) => entriesOf(self).map(([, value]) => value),
  items: (self) => entriesOf(self).map(asTuple),
  copy: (self) => toDict(entriesOf(self)),
};

const LIST_METHODS: Methods<unknown[]> = {
  index(self, [item, start = 0, end = self.length]) {
    const [from, to] = [start, end].map(toNumber).map((bound) => (bound < 0 ? bound + self.length : bound));
    const index = self.findIndex((member, at) => at >= from && at < to && isEqual(member, item));
    return index < 0 ? fail(`${formatValue(item)} is not in the list.`) : index;
  },
  count: (self, [item]) => self.filter((member) => isEqual(member, item)).length,
  copy: (self) => [...itemsOf(self)],
};

const SET_METHODS: Methods<Set<unknown>> = {
  union: (self, others) => toSet([self, ...others].flatMap(itemsOf)),
  intersection: (self, others) => others.reduce((kept, other) => sift(kept, other, true), self),
  difference: (self, others) => sift(self, others.flatMap(itemsOf), false),
  issubset: (self, [other]) => isSubset(self, other),
  issuperset: (self, [other]) => isSubset(other, self),
  isdisjoint: (self, [other]) => !sift(self, other, true).size,
};

function bind<T>(methods: Methods<T>, self: T, name: string): PyFunction | undefined {
  const method = own(methods, name);
  return method && new PyFunction((args, keywords) => method(self, args, keywords));
}

export function attributeOf(object: unknown, name: string): unknown {
  let value: unknown;
  if (object instanceof PyObject) value = object.attribute(name);
  else if (typeof object === "string") {
    spend(object.length);
    value = bind(TEXT_METHODS, object, name);
  } else if (Array.isArray(object)) value = namedItem(object, name) ?? bind(LIST_METHODS, object, name);
  else if (object instanceof Set) value = bind(SET_METHODS, object, name);
  else if (isDict(object) && !name.startsWith("_")) {
    // A key comes before a method of its name, so that a field called `items` or `values` can be read.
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
  else if (isDict(object)) value = valueAt(object, key);
  else if (Array.isArray(object)) value = object.at(toNumber(key));
  else if (typeof object === "string") value = itemsOf(object).at(toNumber(key));
  return value === undefined
    ? fail(`A value of type ${typeName(object)} has no item ${formatValue(key)}.`)
    : value;
}

export function sliceOf(object: unknown, bounds: unknown[]): unknown {
  const [from, to, step = 1] = bounds.map((bound) => (bound === null ? undefined : toNumber(bound)));
  if (!step) fail("The step is zero.");
  // A negative step slices the reversed items, in which the item at index i is at -1 - i.
  const mirrored = (bound?: number) => (step > 0 || bound === undefined ? bound : -1 - bound);
  const ordered = step > 0 ? itemsOf(object) : itemsOf(object).toReversed();
  const items = ordered.slice(mirrored(from), mirrored(to)).filter((_, index) => index % step === 0);
  if (typeof object === "string") return items.join("");
  return isTuple(object) ? asTuple(items) : items;
}

export function callValue(callee: unknown, args: unknown[], keywords: Dict = {}): unknown {
  if (callee instanceof PyFunction) return callee.call(args, keywords) ?? null;
  // A JavaScript function from the context has no names for its parameters, so it gets no keywords.
  if (typeof callee === "function") return callee(...args.map((arg) => unwrapFloats(arg))) ?? null;
  return fail(`A value of type ${typeName(callee)} cannot be called.`);
}

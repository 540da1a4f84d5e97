import { toDict, toSet } from "./collections";
import { dateNames } from "./date_names";
import { spend } from "./limits";
import { callValue } from "./members";
import { applyOperator, compare, negate } from "./operators";
import { represent, toText } from "./text";
import { asFloat, asTuple, entriesOf, fail, isDict, isFloat, isTruthy, itemsOf, PyFunction } from "./values";
import { roundHalfEven, toNumber, typeName, type Dict } from "./values";

const notANumber = (value: unknown) => fail(`${represent(value)} is not a number.`);
const withoutSpacing = (text: string) => text.trim().replace(/(?<=\d)_(?=\d)/g, "");

function toInt([value = 0, base = 10]: unknown[]): number {
  if (typeof value !== "string") return Math.trunc(toNumber(value)) || 0;
  const text = withoutSpacing(value);
  const digits = [...text.replace(base === 16 ? /^[+-]?(0x)?/i : /^[+-]/, "")];
  const isValid = digits.length && digits.every((digit) => parseInt(digit, 36) < toNumber(base));
  return isValid ? parseInt(text, toNumber(base)) || 0 : notANumber(value);
}

function toFloat([value = 0]: unknown[]): unknown {
  if (typeof value !== "string") return asFloat(toNumber(value));
  const text = withoutSpacing(value);
  return /^[\d.e+-]+$/i.test(text) && Number.isFinite(Number(text))
    ? asFloat(Number(text))
    : notANumber(value);
}

function round([value, written]: unknown[], { ndigits = written ?? null }: Dict): unknown {
  const rounded = roundHalfEven(toNumber(value), toNumber(ndigits ?? 0));
  return ndigits !== null && isFloat(value) ? asFloat(rounded) : rounded || 0;
}

function sorted(values: unknown, { key, reverse }: Dict): unknown[] {
  const keyed = itemsOf(values).map((item) => [key ? callValue(key, [item]) : item, item]);
  return keyed.sort((a, b) => compare(a[0], b[0]) * (reverse ? -1 : 1)).map(([, item]) => item);
}

const extreme = (reverse: boolean) => (args: unknown[], keywords: Dict) => {
  const [first = keywords.default] = sorted(args.length > 1 ? args : args[0], { ...keywords, reverse });
  return first === undefined ? fail("There are no values.") : first;
};

function range(args: unknown[]): number[] {
  const [from, to, step = 1] = (args.length > 1 ? args : [0, args[0]]).map(toNumber);
  const length = Math.max(0, Math.ceil((to - from) / (step || fail("The step is zero."))));
  spend(length);
  return Array.from({ length }, (_, index) => from + index * step);
}

function zip(args: unknown[]): unknown[][] {
  const lists = args.map(itemsOf);
  const length = Math.min(...lists.map((list) => list.length));
  return (lists[0] ?? []).slice(0, length).map((_, index) => asTuple(lists.map((list) => list[index])));
}

function reduce([combine, values, ...first]: unknown[]): unknown {
  const items = [...first, ...itemsOf(values)];
  return items.length ? items.reduce((a, b) => callValue(combine, [a, b])) : fail("There are no values.");
}

/** As in Python, a bool is an int, and a datetime is a date. */
const SUPERTYPES: Record<string, string> = { bool: "int", datetime: "date" };

function isInstance([value, types]: unknown[]): boolean {
  const names = [typeName(value), SUPERTYPES[typeName(value)]];
  return [types].flat().some((type) => type instanceof PyFunction && names.includes(type.name));
}

const FUNCTIONS: Record<string, (args: unknown[], keywords: Dict) => unknown> = {
  bool: ([value]) => isTruthy(value),
  int: toInt,
  float: toFloat,
  str: ([value = ""]) => toText(value),
  repr: ([value]) => represent(value),
  len: ([value]) => itemsOf(value).length,
  // Multiplying by the sign also serves a timedelta.
  abs: ([value]) =>
    isFloat(value)
      ? asFloat(Math.abs(toNumber(value)))
      : applyOperator("*", value, Math.sign(compare(value, negate(value)))),
  round,
  divmod: ([a, b]) => asTuple([applyOperator("//", a, b), applyOperator("%", a, b)]),
  ord: ([value]) => toText(value).codePointAt(0),
  chr: ([value]) => String.fromCodePoint(toNumber(value)),
  list: ([value = []]) => [...itemsOf(value)],
  tuple: ([value = []]) => asTuple([...itemsOf(value)]),
  set: ([value]) => toSet(itemsOf(value || [])),
  dict: ([value = []], keywords) =>
    toDict([...(isDict(value) ? entriesOf(value) : itemsOf(value)), ...entriesOf(keywords)]),
  any: ([values]) => itemsOf(values).some(isTruthy),
  all: ([values]) => itemsOf(values).every(isTruthy),
  sum: ([values, first = 0], { start = first }) =>
    itemsOf(values).reduce((a, b) => applyOperator("+", a, b), start),
  min: extreme(false),
  max: extreme(true),
  sorted: ([values], keywords) => sorted(values, keywords),
  reversed: ([values]) => itemsOf(values).toReversed(),
  enumerate: ([values, first = 0], { start = first }) =>
    itemsOf(values).map((item, index) => asTuple([index + toNumber(start), item])),
  map: ([convert, ...lists]) => zip(lists).map((args) => callValue(convert, args)),
  filter: ([test, values]) =>
    itemsOf(values).filter((item) => isTruthy(test ? callValue(test, [item]) : item)),
  isinstance: isInstance,
  reduce,
  zip,
  range,
};

/** The names that every expression can read. */
export const builtins: Dict = { true: true, false: false, null: null };
for (const [name, call] of Object.entries(FUNCTIONS)) builtins[name] = new PyFunction(call, {}, name);
Object.defineProperties(builtins, Object.getOwnPropertyDescriptors(dateNames));

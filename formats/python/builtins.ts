import { dateNames } from "./date_names";
import { spend } from "./limits";
import { callValue } from "./members";
import { applyOperator, compare } from "./operators";
import { fail, formatValue, isDict, isTruthy, itemsOf, PyFunction, roundHalfEven } from "./values";
import { toDict, toNumber, toText, type Dict } from "./values";

function parseNumber(value: unknown = 0): number {
  if (typeof value !== "string") return toNumber(value);
  return value.trim() && Number.isFinite(Number(value))
    ? Number(value)
    : fail(`${formatValue(value)} is not a number.`);
}

function sorted(values: unknown, { key, reverse }: Dict): unknown[] {
  const keyed = itemsOf(values).map((item) => [key ? callValue(key, [item]) : item, item]);
  return keyed.sort((a, b) => compare(a[0], b[0]) * (reverse ? -1 : 1)).map(([, item]) => item);
}

const extreme = (reverse: boolean) => (args: unknown[], keywords: Dict) =>
  sorted(args.length > 1 ? args : args[0], { ...keywords, reverse })[0] ??
  keywords.default ??
  fail("There are no values.");

function range(args: unknown[]): number[] {
  const [from, to, step = 1] = (args.length > 1 ? args : [0, args[0]]).map(toNumber);
  const length = Math.max(0, Math.ceil((to - from) / (step || fail("The step is zero."))));
  spend(length);
  return Array.from({ length }, (_, index) => from + index * step);
}

const FUNCTIONS: Record<string, (args: unknown[], keywords: Dict) => unknown> = {
  bool: ([value]) => isTruthy(value),
  int: ([value]) => Math.trunc(parseNumber(value)),
  float: ([value]) => parseNumber(value),
  str: ([value = ""]) => toText(value),
  repr: ([value]) => formatValue(value),
  len: ([value]) => itemsOf(value).length,
  abs: ([value]) => Math.abs(toNumber(value)),
  round: ([value, digits]) => roundHalfEven(toNumber(value), toNumber(digits ?? 0)),
  list: ([value = []]) => [...itemsOf(value)],
  tuple: ([value = []]) => [...itemsOf(value)],
  set: ([value]) => new Set(itemsOf(value || [])),
  dict: ([value = []], keywords) => ({ ...(isDict(value) ? value : toDict(itemsOf(value))), ...keywords }),
  any: ([values]) => itemsOf(values).some(isTruthy),
  all: ([values]) => itemsOf(values).every(isTruthy),
  sum: ([values, first = 0]) => itemsOf(values).reduce((a, b) => applyOperator("+", a, b), first),
  min: extreme(false),
  max: extreme(true),
  sorted: ([values], keywords) => sorted(values, keywords),
  reversed: ([values]) => itemsOf(values).toReversed(),
  enumerate: ([values, first = 0]) => itemsOf(values).map((item, index) => [index + toNumber(first), item]),
  zip(args) {
    const lists = args.map(itemsOf);
    const length = Math.min(...lists.map((list) => list.length));
    return (lists[0] ?? []).slice(0, length).map((_, index) => lists.map((list) => list[index]));
  },
  range,
};

/** The names that every expression can read. */
export const builtins: Dict = {
  ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, call]) => [name, new PyFunction(call)])),
  true: true,
  false: false,
  null: null,
};
Object.defineProperties(builtins, Object.getOwnPropertyDescriptors(dateNames));

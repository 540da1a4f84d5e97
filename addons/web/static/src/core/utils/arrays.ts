export { shallowEqual } from "./objects";

type Criterion<T> = keyof T | ((item: T) => unknown);

function extractor<T>(criterion?: Criterion<T>): (item: T) => unknown {
  if (criterion === undefined) return (item) => item;
  return typeof criterion === "function" ? criterion : (item) => item[criterion];
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

export function ensureArray<T>(value: T | Iterable<T>): T[] {
  return (isIterable(value) ? [...value] : [value]) as T[];
}

export function groupBy<T>(items: Iterable<T>, criterion?: Criterion<T>): Record<string, T[]> {
  const keyOf = extractor(criterion);
  const groups: Record<string, T[]> = {};
  for (const item of items) {
    const key = String(keyOf(item));
    if (!Object.hasOwn(groups, key)) groups[key] = [];
    groups[key].push(item);
  }
  return groups;
}

export function sortBy<T>(items: Iterable<T>, criterion?: Criterion<T>, order: "asc" | "desc" = "asc"): T[] {
  const keyOf = extractor(criterion) as (item: T) => number;
  const sign = order === "asc" ? 1 : -1;
  return [...items].sort((a, b) => sign * (Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b))));
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function intersection<T>(first: Iterable<T>, second: Iterable<T>): T[] {
  const others = new Set(second);
  return unique(first).filter((item) => others.has(item));
}

export function symmetricalDifference<T>(first: Iterable<T>, second: Iterable<T>): T[] {
  const shared = new Set(intersection(first, second));
  return [...first, ...second].filter((item) => !shared.has(item));
}

export function zip<A, B>(first: Iterable<A>, second: Iterable<B>, fill = false): [A, B][] {
  const left = [...first];
  const right = [...second];
  const length = (fill ? Math.max : Math.min)(left.length, right.length);
  return Array.from({ length }, (_, index) => [left[index], right[index]]);
}

export function zipWith<A, B, Result>(first: Iterable<A>, second: Iterable<B>, map: (a: A, b: B) => Result) {
  return zip(first, second).map(([a, b]) => map(a, b));
}

/** Every prefix of the items, from the empty one to the whole. */
export function sections<T>(items: Iterable<T>): T[][] {
  const all = [...items];
  return Array.from({ length: all.length + 1 }, (_, length) => all.slice(0, length));
}

/** Every way to take one item of each list. */
export function cartesian(...lists: unknown[][]): unknown[] {
  if (lists.length < 2) return lists[0] ?? [undefined];
  return lists.reduce<unknown[][]>(
    (rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])),
    [[]],
  );
}

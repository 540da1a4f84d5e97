import { UserError, ValueError } from "../../errors";
import { commaList } from "../../narrow";
import { isQueryable, isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Row } from "../storage/store";
import { fieldOrProperty } from "./properties";
import { checkField } from "./access";
import { readerOf } from "./values";

export type Comparator<T> = (a: T, b: T) => number;

export interface OrderTerm {
  name: string;
  descending: boolean;
  nullsFirst: boolean;
}

const TERM = /^"?([\w.]+(?::\w+)?)"?(?:\s+(asc|desc))?(?:\s+nulls\s+(first|last))?$/i;

export function parseOrder(order: string): OrderTerm[] {
  return commaList(order).map((term) => {
    const [, name, direction = "", nulls] = TERM.exec(term) ?? [];
    if (!name)
      throw new UserError(`"${order}" is not an order. Write fields between commas, each with asc or desc.`);
    const descending = direction.toLowerCase() === "desc";
    return { name, descending, nullsFirst: nulls ? nulls.toLowerCase() === "first" : descending };
  });
}

const plainOrder: Comparator<unknown> = (a, b) => {
  if ((a as number) < (b as number)) return -1;
  return (a as number) > (b as number) ? 1 : 0;
};

export function byTerm<T>(
  term: OrderTerm,
  valueOf: (item: T) => unknown,
  compare = plainOrder,
): Comparator<T> {
  const sign = term.descending ? -1 : 1;
  const nullSign = term.nullsFirst ? -1 : 1;
  return (first, second) => {
    const a = valueOf(first);
    const b = valueOf(second);
    if (a === b) return 0;
    if (a === null) return nullSign;
    return b === null ? -nullSign : sign * compare(a, b);
  };
}

export function inTurn<T>(comparators: Comparator<T>[]): Comparator<T> {
  return comparators.reduceRight(
    (rest, compare) => (a, b) => compare(a, b) || rest(a, b),
    () => 0,
  );
}

/** A many2one sorts as its comodel does. `seen` ends an order that leads back to itself. */
export function valueOrder(env: Env, field: Field, seen: Field[] = []): Comparator<unknown> {
  const { comodel } = field;
  if (field.type !== "many2one" || !comodel || seen.includes(field)) return plainOrder;
  const compare = rowOrder(env, comodel, undefined, [...seen, field]);
  const { rows } = env.db.table(comodel);
  return (a, b) => compare(rows.get(a as number) ?? { id: 0 }, rows.get(b as number) ?? { id: 0 });
}

/** A model's own order may name what only its absent addon or its SQL knows, so that is left out. */
function ownOrder(model: Model): OrderTerm[] {
  const terms = commaList(model.order).filter((term) => TERM.test(term));
  return parseOrder(terms.join()).filter(
    ({ name }) => model.fields.has(name) && isQueryable(model.field(name)),
  );
}

export function rowOrder(env: Env, model: Model, order?: string, seen: Field[] = []): Comparator<Row> {
  const comparators = (order?.trim() ? parseOrder(order) : ownOrder(model)).map((term) => {
    const field = fieldOrProperty(env, model, term.name.replace(/\.id$/, ""));
    if (!isQueryable(field) || isToMany(field))
      throw new ValueError(`${model.name} cannot be sorted by ${field.name}.`);
    if (order && order !== model.order) checkField(env, field, "read");
    const read = readerOf(env, field);
    const compare = term.name.endsWith(".id") ? plainOrder : valueOrder(env, field, seen);
    return byTerm(term, field.type === "boolean" ? (row: Row) => read(row) ?? false : read, compare);
  });
  return inTurn([...comparators, (a, b) => a.id - b.id]);
}

/** Unsaved records, whose ids are negative, stay last in the order they were made. */
export function sortIds(env: Env, model: Model, ids: number[], order?: string): number[] {
  if (ids.length < 2) return ids;
  const rows = ids.flatMap((id) => (id > 0 && env.db.row(model, id)) || []).sort(rowOrder(env, model, order));
  return [...rows.map((row) => row.id), ...ids.filter((id) => id < 0).sort((a, b) => b - a)];
}

/** The first `count` items in order. Whatever cannot be among them is dropped early, so the work is linear. */
export function firstInOrder<T>(items: T[], compare: Comparator<T>, count: number): T[] {
  let kept: T[] = [];
  let last: T | undefined;
  for (const item of items) {
    if (last !== undefined && compare(item, last) > 0) continue;
    if (kept.push(item) < 2 * count + 64) continue;
    kept = kept.sort(compare).slice(0, count);
    last = kept[count - 1];
  }
  return kept.sort(compare).slice(0, count);
}

import { own } from "../../../formats/python/values";
import { ValueError } from "../../errors";
import { isQueryable, isToMany } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Row } from "../storage/store";
import { checkField } from "./access";
import { readerOf } from "./values";

/** Null stands for SQL's NULL. */
export type Aggregate = (rows: Row[]) => unknown;

/** Decimal columns add up exactly in PostgreSQL, so what binary rounding leaves is carried along and cut off. */
function sum(values: number[]): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + (value - lost);
    lost = next - total - (value - lost);
    total = next;
  }
  return Number(total.toPrecision(15));
}

/** Each gets the values that are not NULL, and at least one. */
const FUNCTIONS: Record<string, (values: number[]) => unknown> = {
  sum,
  avg: (values) => sum(values) / values.length,
  min: (values) => values.reduce((a, b) => (b < a ? b : a)),
  max: (values) => values.reduce((a, b) => (b > a ? b : a)),
  count: (values) => values.length,
  count_distinct: (values) => new Set(values).size,
  bool_and: (values) => values.every(Boolean),
  bool_or: (values) => values.some(Boolean),
};

export function createAggregate(env: Env, model: Model, fieldName: string, name: string): Aggregate {
  const field = model.field(fieldName);
  checkField(env, field, "read");
  if (!isQueryable(field) || isToMany(field))
    throw new ValueError(`${model.name}.${fieldName} cannot be aggregated.`);
  const read = readerOf(env, field);
  if (name === "array_agg" || name === "recordset")
    return (rows) => (rows.length ? rows.toSorted((a, b) => a.id - b.id).map(read) : null);
  const reduce = own(FUNCTIONS, name);
  if (!reduce)
    throw new ValueError(
      `${name} is not an aggregate. There are: ${Object.keys(FUNCTIONS).join(", ")}, array_agg.`,
    );
  return (rows) => {
    const values = rows.map(read).filter((value) => value !== null) as number[];
    if (values.length) return reduce(values);
    return name.startsWith("count") ? 0 : null;
  };
}

/** Reads `field`, `field:function` and `alias:function(field)`. A bare field with no aggregator is left out. */
export function parseAggregates(
  env: Env,
  model: Model,
  specifications: string[],
  grouped: string[],
): Map<string, Aggregate> {
  const aggregates = new Map<string, Aggregate>();
  for (const specification of specifications) {
    const [, alias, name, source] = /^(\w+)(?::(\w+)(?:\((\w+)\))?)?$/.exec(specification) ?? [];
    if (!alias)
      throw new ValueError(
        `${specification} is not an aggregate. Write field, field:sum or alias:sum(field).`,
      );
    if (alias === "__count" || (!source && grouped.includes(specification))) continue;
    const usual = name ? undefined : model.field(alias);
    const chosen = name ?? (usual && isQueryable(usual) && usual.aggregator);
    if (chosen && !grouped.includes(alias))
      aggregates.set(alias, createAggregate(env, model, source ?? alias, chosen));
  }
  return aggregates;
}

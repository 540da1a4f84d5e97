// The totals of every record that a domain finds, for a list that shows only some of them.
import type { Values } from "@web/core/utils/props";
import type { ListConfig, Total } from "../types";
import type { RelationalModel } from "./relational_model";

export interface DomainTotals {
  /** By `totalKey`. */
  values: Record<string, number>;
  /** By currency field, the currencies that occur. */
  currencies: Record<string, unknown[]>;
}

export const totalKey = ({ name, kind }: Total): string => `${kind}_${name}`;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

const REDUCERS: Record<Total["kind"], (values: number[]) => number> = {
  sum,
  avg: (values) => sum(values) / values.length,
  min: (values) => values.reduce((a, b) => Math.min(a, b)),
  max: (values) => values.reduce((a, b) => Math.max(a, b)),
};

export const TOTAL_KINDS = Object.keys(REDUCERS) as Total["kind"][];

/** A total over records' values or groups' aggregates. Undefined when none of them has a number. */
export function totalOver(rows: Values[], { name, kind }: Total): number | undefined {
  const numbers = rows.map((row) => row[name]).filter((value) => typeof value === "number");
  return numbers.length ? REDUCERS[kind](numbers) : undefined;
}

export function currenciesIn(rows: Values[], currencyField: string): unknown[] {
  return [...new Set(rows.flatMap((row) => [row[currencyField]].flat()[0] || []))];
}

/** The server adds up stored fields. An empty number counts as zero, as it does on screen. */
async function aggregate(
  model: RelationalModel,
  config: ListConfig,
  currencyFields: string[],
): Promise<DomainTotals> {
  const { resModel, domain, context, totals = [] } = config;
  const specifications = totals.flatMap(({ name, kind }) => [
    `${totalKey({ name, kind })}:${kind === "avg" ? "sum" : kind}(${name})`,
    `filled_${name}:count(${name})`,
  ]);
  const groups = await model.orm.readGroup(resModel, domain, [...new Set(specifications)], currencyFields, {
    lazy: false,
    context,
  });
  const count = sum(groups.map((group) => Number(group.__count)));
  const values = totals.map((total) => {
    const parts = groups.map((group) => Number(group[totalKey(total)]));
    const hasEmpty = groups.some((group) => group[`filled_${total.name}`] !== group.__count);
    const all = hasEmpty || !parts.length ? [...parts, 0] : parts;
    return [totalKey(total), total.kind === "avg" ? sum(all) / (count || 1) : REDUCERS[total.kind](all)];
  });
  return {
    values: Object.fromEntries(values),
    currencies: Object.fromEntries(currencyFields.map((name) => [name, currenciesIn(groups, name)])),
  };
}

export async function readDomainTotals(model: RelationalModel, config: ListConfig): Promise<DomainTotals> {
  const { resModel, domain, context, fields, totals = [] } = config;
  const currencyFields = [...new Set(totals.flatMap(({ currencyField }) => currencyField ?? []))];
  const names = [...totals.map(({ name }) => name), ...currencyFields];
  if (names.every((name) => fields[name].store)) return aggregate(model, config, currencyFields);
  const rows = await model.orm.searchRead<Values>(resModel, domain, names, { context });
  return {
    values: Object.fromEntries(totals.map((total) => [totalKey(total), totalOver(rows, total) ?? 0])),
    currencies: Object.fromEntries(currencyFields.map((name) => [name, currenciesIn(rows, name)])),
  };
}

import { parseDomain, type DomainTree } from "../../../formats/domain";
import { isNothing } from "../../narrow";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { SearchOptions } from "../recordset/records";
import type { Row } from "../storage/store";
import { compileSearch, nameFields } from "./filter";
import { firstInOrder, rowOrder } from "./order";
import { overriddenSearch } from "./overridden_search";
import { hidesArchived, isAsStored } from "./values";

/** The stored texts that a condition on `path` compares, or undefined if it needs anything else. */
function textColumns(env: Env, model: Model, path: string): string[] | undefined {
  const isName = path === "display_name" && !model.field(path).store && !model.field(path).searcher;
  const names = isName ? nameFields(model) : [path];
  const isStoredText = (name = ""): name is string => {
    const field = model.fields.get(name);
    return field?.type === "char" && !field.searcher && isAsStored(env, field);
  };
  return names.every(isStoredText) ? names : undefined;
}

/** Narrows by an index where the domain pins an id, a many2one or a text, so a search per record is not quadratic. */
function candidates(env: Env, model: Model, tree: DomainTree): Iterable<Row> {
  const table = env.db.table(model);
  for (const leaf of tree.type === "and" ? tree.children : [tree]) {
    if (leaf.type !== "leaf" || (leaf.operator !== "=" && leaf.operator !== "in")) continue;
    const values = [...new Set([leaf.value].flat())];
    const columns =
      values.every((value) => value && typeof value === "string") && textColumns(env, model, leaf.path);
    if (columns)
      return new Set(columns.flatMap((column) => values.flatMap((text) => table.where(column, text))));
    const field = model.fields.get(leaf.path);
    if (!field || !isAsStored(env, field) || !values.every((id) => Number.isInteger(id) && id !== 0))
      continue;
    if (field.name === "id") return values.flatMap((id) => table.rows.get(id as number) ?? []);
    if (field.type.startsWith("many2one")) return values.flatMap((id) => table.where(field.name, id));
  }
  return table.rows.values();
}

/** What the built-in `_search` finds, in no order. */
export function scanRows(env: Env, model: Model, domain: unknown): Row[] {
  const tree = parseDomain(isNothing(domain) ? [] : domain);
  const test = compileSearch(env, model, tree, hidesArchived(env));
  const rows: Row[] = [];
  for (const row of candidates(env, model, tree)) if (row.id > 0 && test(row)) rows.push(row);
  return rows;
}

/** What the model's `_search` finds, overridden or not, in no order. */
export function matchingRows(env: Env, model: Model, domain: unknown): Row[] {
  const ids = overriddenSearch(env, model, isNothing(domain) ? [] : domain);
  return ids ? [...ids].flatMap((id) => env.db.row(model, id) ?? []) : scanRows(env, model, domain);
}

export function pageOf(
  env: Env,
  model: Model,
  rows: Row[],
  { offset = 0, limit, order }: SearchOptions,
): number[] {
  const compare = rowOrder(env, model, order);
  const sorted = limit ? firstInOrder(rows, compare, offset + limit) : rows.sort(compare);
  return sorted.slice(offset).map((row) => row.id);
}

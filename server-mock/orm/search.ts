import { leavesOf, parseDomain, type DomainTree } from "../../formats/domain";
import { isNothing } from "../narrow";
import type { Model } from "../schema/model";
import type { Env } from "./env";
import { compileTree, type Test } from "./filter";
import { firstInOrder, rowOrder } from "./order";
import { flush } from "./recompute";
import type { SearchOptions } from "./records";
import type { Row } from "./store";
import { hidesArchived, readerOf } from "./values";

/** The domain's test, which leaves archived records out unless it names `active` itself. */
export function compileSearch(env: Env, model: Model, tree: DomainTree, onlyActive: boolean): Test {
  const test = compileTree(env, model, tree);
  const active = model.activeField;
  if (!active || !onlyActive || leavesOf(tree).some((leaf) => leaf.path === active.name)) return test;
  const isActive = readerOf(env, active);
  return (row) => isActive(row) === true && test(row);
}

/** Narrows by an index where the domain pins an id or a many2one, so a search per record is not quadratic. */
function candidates(env: Env, model: Model, tree: DomainTree): Iterable<Row> {
  const table = env.db.table(model);
  for (const leaf of tree.type === "and" ? tree.children : [tree]) {
    if (leaf.type !== "leaf" || (leaf.operator !== "=" && leaf.operator !== "in")) continue;
    const field = model.fields.get(leaf.path);
    const ids = [...new Set([leaf.value].flat())];
    if (!field?.store || !ids.every((id) => Number.isInteger(id) && id !== 0)) continue;
    if (field.name === "id") return ids.flatMap((id) => table.rows.get(id as number) ?? []);
    if (field.type.startsWith("many2one")) return ids.flatMap((id) => table.where(field.name, id));
  }
  return table.rows.values();
}

/** In no order. */
export function matchingRows(env: Env, model: Model, domain: unknown): Row[] {
  flush(env);
  const tree = parseDomain(isNothing(domain) ? [] : domain);
  const test = compileSearch(env, model, tree, hidesArchived(env));
  const rows: Row[] = [];
  for (const row of candidates(env, model, tree)) if (row.id > 0 && test(row)) rows.push(row);
  return rows;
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

import { leavesOf, parseDomain, type DomainTree } from "../../../formats/domain";
import { isTruthy } from "../../../formats/python";
import { isNothing } from "../../narrow";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import { compileTree, nameFields, type Test } from "./filter";
import { firstInOrder, rowOrder } from "./order";
import { flush } from "../mutation/recompute";
import type { SearchOptions } from "../recordset/records";
import type { Row } from "../storage/store";
import { hidesArchived, readerOf } from "./values";

/** The domain's verdict, where that follows from `in` conditions with nothing in them. Even False counts as nothing. */
function foregoneVerdict(tree: DomainTree): boolean | undefined {
  if (tree.type === "leaf")
    return /^(not )?in$/.test(tree.operator) && !isTruthy(tree.value) ? tree.operator !== "in" : undefined;
  if (tree.type === "not") {
    const verdict = foregoneVerdict(tree.child);
    return verdict === undefined ? undefined : !verdict;
  }
  const verdicts = tree.children.map(foregoneVerdict);
  const deciding = tree.type === "or";
  if (verdicts.includes(deciding)) return deciding;
  return verdicts.includes(undefined) ? undefined : !deciding;
}

/** The domain's test, which leaves archived records out unless it names `active` itself. */
export function compileSearch(env: Env, model: Model, tree: DomainTree, onlyActive: boolean): Test {
  if (foregoneVerdict(tree) === false) return () => false;
  const test = compileTree(env, model, tree);
  const active = model.activeField;
  if (!active || !onlyActive || leavesOf(tree).some((leaf) => leaf.path === active.name)) return test;
  const isActive = readerOf(env, active);
  return (row) => isActive(row) === true && test(row);
}

/** The stored texts that a condition on `path` compares, or undefined if it needs anything else. */
function textColumns(model: Model, path: string): string[] | undefined {
  const isName =
    path === "display_name" && !model.field(path).store && !model.field(path).computation?.search;
  const names = isName ? nameFields(model) : [path];
  const isStoredText = (name = ""): name is string => {
    const field = model.fields.get(name);
    return field?.type === "char" && Boolean(field.store) && !field.computation?.search;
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
      values.every((value) => value && typeof value === "string") && textColumns(model, leaf.path);
    if (columns)
      return new Set(columns.flatMap((column) => values.flatMap((text) => table.where(column, text))));
    const field = model.fields.get(leaf.path);
    if (!field?.store || !values.every((id) => Number.isInteger(id) && id !== 0)) continue;
    if (field.name === "id") return values.flatMap((id) => table.rows.get(id as number) ?? []);
    if (field.type.startsWith("many2one")) return values.flatMap((id) => table.where(field.name, id));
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

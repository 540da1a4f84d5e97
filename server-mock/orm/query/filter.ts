/**
 * Turns a domain into a test of rows. As on Odoo, a `!` is first pushed down to the conditions, where it gives
 * the opposite operator if there is one. `filter_value` tests columns, and `filter_relation` relations.
 */
import { parseDomain, type DomainTree } from "../../../formats/domain";
import { NEGATIONS } from "../../../formats/domain/tree";
import { isTruthy } from "../../../formats/python";
import { ValueError } from "../../errors";
import { isNothing } from "../../narrow";
import { isNumeric, isTemporal, isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import { anyTest, hierarchyTest, relationTest, someRelated } from "./filter_relation";
import { datePartTest, valueTest, type Verdict } from "./filter_value";
import type { Row } from "../storage/store";
import { readerOf } from "./values";

export type Test = (row: Row) => Verdict;
type Leaf = DomainTree & { type: "leaf" };

const MAX_PATH_STEPS = 32;
const ALWAYS: Test = () => true;
const NEVER: Test = () => false;

const OPPOSITES = new Map(
  [...NEGATIONS, ["<", ">="], [">", "<="]].flatMap(([one, other]): [string, string][] => [
    [one, other],
    [other, one],
  ]),
);

/** Finds every row that `test` does not. */
export const not =
  (test: Test): Test =>
  (row) =>
    !test(row);

/** The fields that a search by name looks in. Undefined stands for the name itself, as it is shown. */
export function nameFields(model: Model): (string | undefined)[] {
  const paths = model.option("recNamesSearch") ?? [model.recName ?? "display_name"];
  return paths.map((path) => {
    const field = model.fields.get(path.split(".")[0]);
    const isSearchable =
      field && path !== "display_name" && (field.store || field.path) && field.comodel !== model;
    return isSearchable ? path : undefined;
  });
}

function nameTest(env: Env, model: Model, operator: string, value: unknown): Test {
  const isNegative = NEGATIONS.has(operator);
  if (/^(not )?i?like$/.test(operator) && !isTruthy(value)) return isNegative ? NEVER : ALWAYS;
  const tests = nameFields(model).flatMap((path) => {
    if (!path) return columnTest(env, model.field("display_name"), operator, value);
    // A name is no mistake for a field that holds numbers: it only finds nothing there.
    const field = model.fields.get(path);
    if (field && isNumeric(field) && [value].flat().some((item) => Number.isNaN(Number(item)))) return [];
    return compileLeaf(env, model, path, operator, value);
  });
  if (tests.length === 1) return tests[0];
  return isNegative ? (row) => tests.every((test) => test(row)) : (row) => tests.some((test) => test(row));
}

function columnTest(env: Env, field: Field, operator: string, value: unknown, datePart?: string): Test {
  const read = readerOf(env, field);
  const test = datePart
    ? datePartTest(env, field, datePart, operator, value)
    : valueTest(field, operator, value);
  return (row) => test(read(row));
}

/** A related field is searched along its path. An empty many2one on the way meets only what False would. */
function relatedTest(env: Env, [step, ...rest]: Field[], operator: string, value: unknown): Test {
  if (!rest.length) return compileLeaf(env, step.model, step.name, operator, value);
  const test = someRelated(env, step, relatedTest(env, rest, operator, value));
  const findsEmpty = [value].flat().some(isNothing) !== NEGATIONS.has(operator);
  if (!findsEmpty || isToMany(step)) return test;
  const read = readerOf(env, step);
  return (row) => read(row) === null || test(row);
}

/** Odoo forgives a list given to `=`, and a boolean given to `in`. */
function operatorFor(operator: string, value: unknown): string {
  if (Array.isArray(value)) return { "=": "in", "!=": "not in" }[operator] ?? operator;
  return (typeof value === "boolean" && { in: "=", "not in": "!=" }[operator]) || operator;
}

function compileLeaf(env: Env, model: Model, path: string, written: string, value: unknown): Test {
  const [name, ...rest] = path.split(".");
  if (rest.length > MAX_PATH_STEPS) throw new ValueError(`A path has more than ${MAX_PATH_STEPS} steps.`);
  const field = model.field(name);
  const operator = operatorFor(written, value);
  if (field.computation?.search && !rest.length) {
    if (operator === "=?" && isNothing(value)) return ALWAYS;
    return compileDomain(
      env,
      model,
      field.computation.search(operator === "=?" ? "=" : operator, value, env),
    );
  }
  const isName = name === "display_name" && !field.store;
  if (!field.store && !field.path && !field.search && !field.searchable && !isName) return ALWAYS;
  if (rest.length && !isTemporal(field))
    return anyTest(env, field, { type: "leaf", path: rest.join("."), operator, value });
  if (operator === "any") return anyTest(env, field, parseDomain(value));
  if (operator === "not any") return not(anyTest(env, field, parseDomain(value)));
  if (operator === "child_of" || operator === "parent_of") return hierarchyTest(env, field, operator, value);
  if (field.path?.every(({ store }) => store) && !field.store && !field.isInherited && !rest.length)
    return relatedTest(env.withContext({ active_test: false }), field.path, operator, value);
  if (operator === "=?")
    return isNothing(value) && !isToMany(field) ? ALWAYS : compileLeaf(env, model, path, "=", value);
  if (isName) return nameTest(env, model, operator, value);
  return field.comodel
    ? relationTest(env, field, operator, value)
    : columnTest(env, field, operator, value, rest[0]);
}

function compileDenial(env: Env, model: Model, { path, operator, value }: Leaf): Test {
  const [name, next] = path.split(".");
  if (next && model.field(name).comodel) return not(compileLeaf(env, model, path, operator, value));
  if (operator === "=?") return isTruthy(value) ? compileLeaf(env, model, path, "!=", value) : NEVER;
  const opposite = OPPOSITES.get(operator);
  if (opposite) return compileLeaf(env, model, path, opposite, value);
  const test = compileLeaf(env, model, path, operator, value);
  return (row) => test(row) === false;
}

export function compileTree(env: Env, model: Model, tree: DomainTree, denied = false): Test {
  if (tree.type === "not") return compileTree(env, model, tree.child, !denied);
  if (tree.type === "leaf")
    return denied
      ? compileDenial(env, model, tree)
      : compileLeaf(env, model, tree.path, tree.operator, tree.value);
  const tests = tree.children.map((child) => compileTree(env, model, child, denied));
  const needsAll = (tree.type === "and") !== denied;
  return (row) => {
    for (const test of tests) if ((test(row) === true) !== needsAll) return !needsAll;
    return needsAll;
  };
}

export function compileDomain(env: Env, model: Model, domain: unknown): Test {
  return compileTree(env, model, parseDomain(domain));
}

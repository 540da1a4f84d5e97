/**
 * Turns a domain into a test of rows. As on Odoo, a `!` is first pushed down to the conditions, where it gives
 * the opposite operator if there is one. `filter_value` tests columns, and `filter_relation` relations.
 */
import { parseDomain, type DomainTree } from "../../../formats/domain";
import { leavesOf, NEGATIONS, toDomain } from "../../../formats/domain/tree";
import { isTruthy } from "../../../formats/python";
import { ValueError } from "../../errors";
import { isNothing } from "../../narrow";
import { isNumeric, isTemporal, isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import { checkAccess, checkField, isGuarded } from "./access";
import { anyTest, hierarchyTest, relationTest, someRelated, type Subsearch } from "./filter_relation";
import { datePartTest, valueTest } from "./filter_value";
import { overriddenSearch } from "./overridden_search";
import { definitionPath, fieldOrProperty, propertyTest } from "./properties";
import { ALWAYS, NEVER, not, type Test } from "./row_test";
import { ruleDomain } from "./rules";
import { envAlong, readerOf } from "./values";

type Leaf = DomainTree & { type: "leaf" };

const MAX_PATH_STEPS = 32;

const OPPOSITES = new Map(
  [...NEGATIONS, ["<", ">="], [">", "<="]].flatMap(([one, other]): [string, string][] => [
    [one, other],
    [other, one],
  ]),
);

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
  checkField(env, field, "read");
  const operator = operatorFor(written, value);
  const scope = { env, subsearch };
  if (field.type === "properties" && definitionPath(field)) {
    if (rest.length !== 1) throw new ValueError(`A search names one property, as in ${name}.size.`);
    const read = readerOf(env, fieldOrProperty(env, model, path));
    const test = propertyTest(operator, value);
    return (row) => test(read(row));
  }
  if (field.searcher && rest.length && field.comodel && !field.store) {
    // The method is asked about the records that the rest of the path finds.
    const all = env.withContext({ active_test: isToMany(field) && undefined });
    const found = all.browse(field.comodel, []).search([[rest.join("."), operator, value]]);
    return compileDomain(env, model, field.searcher("in", found.ids, env));
  }
  if (field.searcher && !rest.length) {
    if (operator === "=?" && isNothing(value)) return ALWAYS;
    return compileDomain(env, model, field.searcher(operator === "=?" ? "=" : operator, value, env));
  }
  const isName = name === "display_name" && !field.store;
  if (!field.store && !field.path && !field.search && !field.searchable && !isName) return ALWAYS;
  if (rest.length && !isTemporal(field))
    return anyTest(scope, field, { type: "leaf", path: rest.join("."), operator, value });
  if (operator === "any") return anyTest(scope, field, parseDomain(value));
  if (operator === "not any") return not(anyTest(scope, field, parseDomain(value)));
  if (operator === "child_of" || operator === "parent_of")
    return hierarchyTest(scope, field, operator, value);
  if (field.path?.every(({ store }) => store) && !field.store && !field.isInherited && !rest.length)
    return relatedTest(envAlong(env, field).withContext({ active_test: false }), field.path, operator, value);
  if (operator === "=?")
    return isNothing(value) && !isToMany(field) ? ALWAYS : compileLeaf(env, model, path, "=", value);
  if (isName) return nameTest(env, model, operator, value);
  return field.comodel
    ? relationTest(scope, field, operator, value)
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

/** A rule's test, which sees the related records that the user may not. */
export const compileRule = (env: Env, model: Model, tree: DomainTree): Test =>
  compileTree(env.sudo().withContext({ active_test: false }), model, tree);

/** The test of the rules for reading, if any restrict the user. */
export function readableTest(env: Env, model: Model): Test | undefined {
  const tree = ruleDomain(env, model, "read");
  return tree && compileRule(env, model, tree);
}

/** The domain's test, which leaves out what the user may not read. */
export function compileSearch(env: Env, model: Model, tree: DomainTree, onlyActive: boolean): Test {
  env.refresh(model);
  if (isGuarded(env)) checkAccess(env, model, "read");
  const test = compileFilter(env, model, tree, onlyActive);
  const isReadable = readableTest(env, model);
  return isReadable ? (row) => test(row) && isReadable(row) === true : test;
}

/** The domain's test, which leaves archived records out unless it names `active` itself. */
export function compileFilter(env: Env, model: Model, tree: DomainTree, onlyActive: boolean): Test {
  if (foregoneVerdict(tree) === false) return () => false;
  const test = compileTree(env, model, tree);
  const active = model.activeField;
  if (!active || !onlyActive || leavesOf(tree).some((leaf) => leaf.path === active.name)) return test;
  const isActive = readerOf(env, active);
  return (row) => isActive(row) === true && test(row);
}

/** A search in the model that a relation leads to, which goes through that model's `_search` as on Odoo. */
const subsearch: Subsearch = (env, model, tree, onlyActive) => {
  if (!env.db.behaviour.isOverridden(model, "_search")) return compileSearch(env, model, tree, onlyActive);
  const found = overriddenSearch(env.withContext({ active_test: onlyActive }), model, toDomain(tree));
  return (row) => found?.has(row.id) ?? false;
};

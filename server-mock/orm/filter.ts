import { parseDomain, type DomainTree } from "../../formats/domain";
import { NEGATIONS } from "../../formats/domain/tree";
import { ValueError } from "../errors";
import { isNothing } from "../narrow";
import { isTemporal, type Field } from "../schema/field";
import type { Model } from "../schema/model";
import type { Env } from "./env";
import { hierarchyTest, relationTest, someRelated } from "./filter_relation";
import { datePartTest, valueTest } from "./filter_value";
import { compileSearch } from "./search";
import type { Row } from "./store";
import { hidesArchived, readerOf } from "./values";

export type Test = (row: Row) => boolean;

const MAX_PATH_STEPS = 32;
const ALWAYS: Test = () => true;

/** Denying a comparison gives the opposite one, which NULL does not meet either. */
const OPPOSITES = new Map([
  ["<", ">="],
  ["<=", ">"],
  [">", "<="],
  [">=", "<"],
]);

export const not =
  (test: Test): Test =>
  (row) =>
    !test(row);

export function nameTest(env: Env, model: Model, operator: string, value: unknown): Test {
  const paths = model.option("recNamesSearch") ?? [model.recName ?? "display_name"];
  const tests = paths.map((path) => {
    const field = model.fields.get(path.split(".")[0]);
    if (field && path !== "display_name" && (field.store || field.path) && field.comodel !== model) {
      return compileLeaf(env, model, path, operator, value);
    }
    const displayName = model.field("display_name");
    const [read, test] = [readerOf(env, displayName), valueTest(displayName, operator, value)];
    return (row: Row) => test(read(row));
  });
  return (row) => tests.some((test) => test(row));
}

/** Paths through a many2one reach archived records. Those through an x2many do not. */
function anyTest(env: Env, field: Field, tree: DomainTree): Test {
  if (!field.comodel) throw new ValueError(`${field.model.name}.${field.name} is not a relation.`);
  const onlyActive = field.type !== "many2one" && hidesArchived(env, field);
  return someRelated(env, field, compileSearch(env, field.comodel, tree, onlyActive));
}

function compileLeaf(env: Env, model: Model, path: string, operator: string, value: unknown): Test {
  const [name, ...rest] = path.split(".");
  if (rest.length > MAX_PATH_STEPS) throw new ValueError(`A path has more than ${MAX_PATH_STEPS} steps.`);
  const field = model.field(name);
  if (operator === "=?") return isNothing(value) ? ALWAYS : compileLeaf(env, model, path, "=", value);
  if (field.computation?.search && !rest.length)
    return compileDomain(env, model, field.computation.search(operator, value, env));
  const isName = name === "display_name" && !field.store;
  if (!field.store && !field.path && !field.search && !field.searchable && !isName) return ALWAYS;
  if (rest.length && !isTemporal(field))
    return anyTest(env, field, { type: "leaf", path: rest.join("."), operator, value });
  const denied = NEGATIONS.get(operator);
  if (denied) return not(compileLeaf(env, model, path, denied, value));
  if (operator === "any") return anyTest(env, field, parseDomain(value));
  if (operator === "child_of" || operator === "parent_of") return hierarchyTest(env, field, operator, value);
  if (isName) return nameTest(env, model, operator, value);
  if (field.comodel) return relationTest(env, field, operator, value);
  const read = readerOf(env, field);
  const test = rest.length
    ? datePartTest(env, field, rest[0], operator, value)
    : valueTest(field, operator, value);
  return (row) => test(read(row));
}

export function compileTree(env: Env, model: Model, tree: DomainTree, denied = false): Test {
  if (tree.type === "not") return compileTree(env, model, tree.child, !denied);
  if (tree.type === "leaf") {
    const opposite = denied && !tree.path.includes(".") ? OPPOSITES.get(tree.operator) : undefined;
    const test = compileLeaf(env, model, tree.path, opposite ?? tree.operator, tree.value);
    return denied && !opposite ? not(test) : test;
  }
  const tests = tree.children.map((child) => compileTree(env, model, child, denied));
  const needsAll = (tree.type === "and") !== denied;
  return (row) => {
    for (const test of tests) if (test(row) !== needsAll) return !needsAll;
    return needsAll;
  };
}

export function compileDomain(env: Env, model: Model, domain: unknown): Test {
  return compileTree(env, model, parseDomain(domain));
}

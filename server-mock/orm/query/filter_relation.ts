import { parseDomain, type DomainTree } from "../../../formats/domain";
import { NEGATIONS } from "../../../formats/domain/tree";
import { ValueError } from "../../errors";
import { isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import { refuseValue } from "../storage/convert";
import { valueTest } from "./filter_value";
import { ALWAYS, not, type Test } from "./row_test";
import { domainOf, hidesArchived, readerOf } from "./values";

/** Compiles a domain of another model. `filter.ts` hands it in, since domains and relations contain each other. */
export type Subsearch = (env: Env, model: Model, tree: DomainTree, onlyActive: boolean) => Test;

interface Scope {
  env: Env;
  subsearch: Subsearch;
}

function someId(env: Env, field: Field, test: (id: number) => boolean): Test {
  const read = readerOf(env, field);
  if (isToMany(field)) return (row) => (read(row) as number[]).some(test);
  return (row) => {
    const id = read(row);
    return id !== null && test(id as number);
  };
}

/** Whether any record that the field leads to passes. Each is tested once, however many lead to it. */
export function someRelated(env: Env, field: Field, test: Test): Test {
  const table = env.db.table(field.comodel as Model);
  const verdicts = new Map<number, boolean>();
  return someId(env, field, (id) => {
    let verdict = verdicts.get(id);
    if (verdict === undefined) {
      const row = table.rows.get(id);
      verdicts.set(id, (verdict = row !== undefined && test(row) === true));
    }
    return verdict;
  });
}

/** Paths through a many2one reach archived records. Those through an x2many do not, and keep to its domain. */
export function anyTest(scope: Scope, field: Field, tree: DomainTree): Test {
  // Odoo makes these a join, which no rule restricts.
  const env = field.auto_join ? scope.env.sudo() : scope.env;
  if (!field.comodel) throw new ValueError(`${field.model.name}.${field.name} is not a relation.`);
  if (!isToMany(field)) {
    const all = env.withContext({ active_test: false });
    return someRelated(env, field, scope.subsearch(all, field.comodel, tree, false));
  }
  const children = [parseDomain(domainOf(env, field) ?? []), tree];
  const test = scope.subsearch(env, field.comodel, { type: "and", children }, hidesArchived(env, field));
  return someRelated(env, field, test);
}

function someVisible(env: Env, field: Field, test: Test): Test {
  const active = hidesArchived(env, field) ? field.comodel?.activeField : undefined;
  const isActive = active && readerOf(env, active);
  return someRelated(env, field, (row) => (!isActive || isActive(row) === true) && test(row));
}

/** As in SQL, whether an empty many2one is among some records is unknown, unless there are none. */
function unknownWhenEmpty(env: Env, field: Field, test: Test, areThereAny: () => boolean): Test {
  const read = readerOf(env, field);
  let any: boolean | undefined;
  return (row) => {
    if (read(row) !== null) return test(row);
    any ??= areThereAny();
    return any ? null : false;
  };
}

const named = (operator: string, value: unknown): DomainTree =>
  parseDomain([["display_name", operator, value]]);

const areNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string");

/** An x2many only asks whether it holds one of the given records, whichever the operator. */
function linesTest(scope: Scope, field: Field, operator: string, value: unknown): Test {
  const { env } = scope;
  const domain = field.holder && domainOf(env, field);
  const isInOwnDomain = domain?.length
    ? scope.subsearch(env, field.comodel as Model, parseDomain(domain), false)
    : ALWAYS;
  // A one2many with only archived lines counts as empty, and a many2many does not.
  if (value === false)
    return not(field.links ? someId(env, field, () => true) : someVisible(env, field, isInOwnDomain));
  if (typeof value === "string" || areNames(value)) return anyTest(scope, field, named(operator, value));
  const ids = new Set([value].flat());
  return someRelated(env, field, (row) => ids.has(row.id) && isInOwnDomain(row));
}

export function relationTest(scope: Scope, field: Field, operator: string, value: unknown): Test {
  const { env } = scope;
  const positive = NEGATIONS.get(operator);
  if (!isToMany(field) && typeof value !== "string" && !areNames(value)) {
    const read = readerOf(env, field);
    const test = valueTest(field, operator, value);
    return (row) => test(read(row));
  }
  if (positive) return not(relationTest(scope, field, positive, value));
  if (isToMany(field)) return linesTest(scope, field, operator, value);
  // Names have no order, so a comparison asks for the same name.
  const tree = named(operator.endsWith("like") ? operator : "=", value);
  const test = anyTest(scope, field, tree);
  return unknownWhenEmpty(env, field, test, () =>
    [...env.db.table(field.comodel as Model).rows.values()].some(
      scope.subsearch(env, field.comodel as Model, tree, false),
    ),
  );
}

/** The ids that a `child_of` or a `parent_of` starts from. A name stands for every record that has it inside its own. */
function startingIds(scope: Scope, field: Field, model: Model, value: unknown): number[] {
  const { env } = scope;
  const items = [value].flat();
  if (!areNames(items)) {
    const ids = items.filter(Boolean);
    return ids.every(Number.isInteger) ? (ids as number[]) : refuseValue(field, value, "ids or names");
  }
  const onlyActive = field.type !== "many2one" && hidesArchived(env, field);
  const tree: DomainTree = { type: "or", children: items.map((name) => named("ilike", name)) };
  return [...env.db.table(model).rows.values()]
    .filter(scope.subsearch(env, model, tree, onlyActive))
    .map(({ id }) => id);
}

/** The many2one that links the family, and whether `child_of` follows it, where it usually goes against it. */
function lineOf(field: Field, model: Model): { parent?: Field; isReversed: boolean } {
  if (model === field.model && !model.option("parentStore")) {
    if (field.type === "many2one") return { parent: field, isReversed: false };
    if (field.holder) return { parent: field.holder, isReversed: true };
  }
  return { parent: model.fields.get(model.parentName), isReversed: false };
}

export function hierarchyTest(scope: Scope, field: Field, operator: string, value: unknown): Test {
  const { env } = scope;
  const model = field.name === "id" ? field.model : field.comodel;
  if (!model) throw new ValueError(`${operator} needs a relation, and ${field.name} is none.`);
  const family = new Set(startingIds(scope, field, model, value));
  if (!family.size) return () => false;
  const { parent, isReversed } = lineOf(field, model);
  // A model that Tyto only sketches may well have a parent on Odoo.
  if (!parent && !env.db.schema.isPartial(model))
    throw new ValueError(
      `${operator} needs the field ${model.parentName}, which ${model.name} does not have.`,
    );
  const table = env.db.table(model);
  const goesDown = (operator === "child_of") !== isReversed;
  for (const id of parent ? family : []) {
    const column = (parent as Field).name;
    const next = goesDown ? table.idsWhere(column, id) : [table.rows.get(id)?.[column]];
    for (const relative of next) if (relative) family.add(relative as number);
  }
  // A many2one or a one2many to its own model only names the link: the record itself must be in the family.
  if (model === field.model && field.type !== "many2many") return (row) => family.has(row.id);
  if (field.type === "many2many") return someVisible(env, field, (row) => family.has(row.id));
  const test = someId(env, field, (id) => family.has(id));
  if (isToMany(field)) return test;
  return unknownWhenEmpty(env, field, test, () => [...family].some((id) => table.rows.has(id)));
}

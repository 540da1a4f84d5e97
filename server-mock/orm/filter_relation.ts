import { ValueError } from "../errors";
import { isNothing } from "../narrow";
import { isToMany, type Field } from "../schema/field";
import type { Model } from "../schema/model";
import type { Env } from "./env";
import { nameTest, type Test } from "./filter";
import { listOperand, valueTest } from "./filter_value";
import { hidesArchived, readerOf } from "./values";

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
      verdicts.set(id, (verdict = row !== undefined && test(row)));
    }
    return verdict;
  });
}

function namedTest(env: Env, field: Field, operator: string, value: unknown): Test {
  const comodel = field.comodel as Model;
  const isNamed = nameTest(env, comodel, operator, value);
  const active = isToMany(field) && hidesArchived(env, field) ? comodel.activeField : undefined;
  const isActive = active ? readerOf(env, active) : () => true;
  return someRelated(env, field, (row) => isActive(row) === true && isNamed(row));
}

export function relationTest(env: Env, field: Field, operator: string, value: unknown): Test {
  if (operator.endsWith("like")) return namedTest(env, field, operator, value);
  const items = listOperand(field, "=", value);
  if (items.length && items.every((item) => typeof item === "string")) {
    return namedTest(env, field, Array.isArray(value) ? "in" : operator === "in" ? "=" : operator, value);
  }
  const read = readerOf(env, field);
  const test = valueTest({ ...field, type: "many2one" }, operator, value);
  if (!isToMany(field)) return (row) => test(read(row));
  return isNothing(value) ? (row) => !(read(row) as number[]).length : someId(env, field, test);
}

export function hierarchyTest(env: Env, field: Field, operator: string, value: unknown): Test {
  const model = field.name === "id" ? field.model : field.comodel;
  if (!model) throw new ValueError(`${operator} needs a relation, and ${field.name} is none.`);
  // On a many2one to its own model, the field is itself the way up.
  const isOwnParent = field.type === "many2one" && model === field.model;
  const parent = isOwnParent ? field : model.fields.get(model.parentName);
  const table = env.db.table(model);
  const named = (name: string) =>
    [...table.rows.values()].filter(nameTest(env, model, "ilike", name)).map((row) => row.id);
  const family = new Set(
    [value].flat().flatMap((item) => (typeof item === "string" ? named(item) : item || [])),
  );
  for (const id of parent ? family : []) {
    const column = (parent as Field).name;
    const next =
      operator === "child_of" ? table.idsWhere(column, id) : [table.rows.get(id as number)?.[column]];
    for (const relative of next) if (relative) family.add(relative);
  }
  return field.name === "id" || isOwnParent
    ? (row) => family.has(row.id)
    : someId(env, field, (id) => family.has(id));
}

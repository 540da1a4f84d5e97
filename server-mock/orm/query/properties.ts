/**
 * Properties are fields that users define, on a parent record. A task's project holds the definitions, and the task
 * holds only the values:
 *
 *     project.task_properties_definition   [{ name: "size", type: "integer", string: "Size" }]
 *     task.task_properties                 { size: 3 }
 *
 * Reading joins the two, and gives each definition with its `value`. A search, an order or a grouping names one
 * property as `task_properties.size`.
 */
import { likeMatcher } from "../../../formats/domain";
import { ORDERINGS } from "../../../formats/domain/match";
import { NEGATIONS } from "../../../formats/domain/tree";
import { isDict } from "../../../formats/python";
import { own } from "../../../formats/python/values";
import type { Choice, FieldType, Values } from "../../data";
import { ValueError } from "../../errors";
import { isNothing } from "../../narrow";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Recordset } from "../recordset/records";
import type { Row } from "../storage/store";

export interface Definition extends Values {
  name: string;
  type?: string;
  comodel?: string | false;
  selection?: Choice[];
  tags?: [key: string, label: string, colour: number][];
}

/** The many2one to the parent, and the parent's field of definitions. Undefined if either is missing. */
export function definitionPath({ definition = "", model }: Field): [link: Field, holder: Field] | undefined {
  const [linkName, holderName] = definition.split(".");
  const link = model.fields.get(linkName);
  const holder = link?.comodel?.fields.get(holderName);
  return link && holder && [link, holder];
}

/** The record that defines this record's properties. Whoever may read the record may know those. */
export function parentOf(env: Env, link: Field, id: number): Recordset {
  return env.derive({ su: true }).browse(link.model, [id]).get<Recordset>(link.name);
}

export function definitionsOf(env: Env, field: Field, id: number): Definition[] {
  const path = definitionPath(field);
  return path ? parentOf(env, path[0], id).get<Definition[]>(path[1].name) : [];
}

/** What is stored may name a choice or a record that has gone since. */
function shownValue(env: Env, definition: Definition, stored: unknown): unknown {
  const { type, comodel, selection = [], tags = [] } = definition;
  if (isNothing(stored)) return false;
  if (type === "boolean") return Boolean(stored);
  if (type === "selection") return selection.some(([key]) => key === stored) && stored;
  if (type === "tags") return [stored].flat().filter((tag) => tags.some(([key]) => key === tag));
  if (type !== "many2one" && type !== "many2many") return stored;
  if (!comodel) return false;
  const ids = [...new Set([stored].flat().filter(Number.isInteger))];
  const records = env.derive({ su: true }).model(comodel).browse(ids).exists();
  const pairs = records.map((record) => [record.id, record.get("display_name")]);
  return type === "many2many" ? pairs : (pairs[0] ?? false);
}

export function readProperties(env: Env, field: Field, row: Row, stored: unknown): unknown {
  // With nowhere to keep definitions, a list is stored as it was given.
  if (!definitionPath(field) || Array.isArray(stored)) return stored ?? [];
  return definitionsOf(env, field, row.id).map((definition) => {
    if (definition.type === "separator") return definition;
    return {
      ...definition,
      value: shownValue(env, definition, own(isDict(stored) ? stored : {}, definition.name)),
    };
  });
}

/** A definition whose model is no longer installed has none, and one that has choices always has a list of them. */
export function readDefinitions({ db }: Env, stored: unknown): Definition[] {
  return (Array.isArray(stored) ? (stored as Definition[]) : []).map((definition) => {
    const { type = "", comodel } = definition;
    if (type === "selection" || type === "tags") return { ...definition, [type]: definition[type] || [] };
    return comodel && !db.schema.models.has(comodel) ? { ...definition, comodel: false } : definition;
  });
}

/** One property's stored value, where false is null as in a column. */
export function storedProperty(stored: unknown, name: string): unknown {
  const value = isDict(stored) ? own(stored, name) : undefined;
  return isNothing(value) ? null : value;
}

/** The field that `path` names. For one property, that is a field made to stand for it. */
export function fieldOrProperty({ db }: Env, model: Model, path: string): Field {
  const [first, name] = path.split(".");
  const field = model.fields.get(first);
  if (!name || field?.type !== "properties") return model.field(path);
  const holder = definitionPath(field)?.[1];
  const lists = holder ? [...db.table(holder.model).rows.values()].map((row) => row[holder.name] ?? []) : [];
  const definition = (lists.flat() as Definition[]).find((candidate) => candidate.name === name);
  const { type = "char", comodel, selection, tags } = definition ?? {};
  return {
    ...field,
    name: path,
    type: (type === "tags" ? "json" : type) as FieldType,
    selection: selection || tags?.map(([key, label]) => [key, label]),
    comodel: db.schema.models.get(comodel || ""),
    property: { field, name },
  };
}

/** The key or keys to group a property's value by. A choice or a record that has gone counts as none. */
export function groupKeyOf({ db }: Env, { selection, comodel }: Field, stored: unknown): unknown {
  const exists = (key: unknown): boolean =>
    comodel ? db.row(comodel, key) !== undefined : (selection?.some(([known]) => known === key) ?? true);
  if (Array.isArray(stored)) return [...new Set(stored)].filter(exists);
  return stored !== null && exists(stored) ? stored : null;
}

function containing(wanted: unknown): (stored: unknown) => boolean {
  const items = [wanted].flat();
  return (stored) => [stored ?? false].flat().some((item) => items.includes(item));
}

/** Parents may give one name several types, so a property is tested by its value alone. */
export function propertyTest(operator: string, wanted: unknown): (stored: unknown) => boolean {
  const positive = NEGATIONS.get(operator);
  if (positive) {
    const test = propertyTest(positive, wanted);
    return (stored) => !test(stored);
  }
  if (operator === "=" || operator === "in") return containing(wanted ?? false);
  if (operator.endsWith("like")) {
    const matches = likeMatcher(operator, String(wanted));
    return (stored) =>
      stored !== null && matches(typeof stored === "string" ? stored : JSON.stringify(stored));
  }
  const holds = ORDERINGS[operator];
  if (!holds) throw new ValueError(`A property cannot be searched by ${operator}.`);
  return (stored) => typeof stored === typeof wanted && holds(stored as number, wanted as number);
}

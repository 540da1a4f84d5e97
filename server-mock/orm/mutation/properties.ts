/** Writing properties, which `query/properties.ts` describes. */
import { isDict } from "../../../formats/python";
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import { asList, asValues } from "../../narrow";
import type { Field } from "../../schema/field";
import { definitionPath, definitionsOf, parentOf, type Definition } from "../query/properties";
import type { Env } from "../recordset/env";
import { setColumns } from "./columns";

const TYPES = new Set([
  "boolean",
  "integer",
  "float",
  "char",
  "text",
  "date",
  "datetime",
  "many2one",
  "many2many",
  "selection",
  "tags",
  "separator",
]);

/** The keys of a definition that only some types have. */
const TYPES_BY_KEY: Record<string, string[]> = {
  comodel: ["many2one", "many2many"],
  domain: ["many2one", "many2many"],
  selection: ["selection"],
  tags: ["tags"],
};

const hasRepeats = (items: unknown[]): boolean => new Set(items).size < items.length;

/** A client sends a record as its id and its name, and only the id is kept. */
function withoutNames(type: string | undefined, value: unknown): unknown {
  const idOf = (item: unknown): unknown => (Array.isArray(item) ? item[0] : item);
  if (type === "many2one") return idOf(value);
  return type === "many2many" && Array.isArray(value) ? value.map(idOf) : value;
}

function checkedDefinition({ db }: Env, given: Definition): Definition {
  const { value: _, definition_changed: _changed, definition_deleted: _deleted, ...definition } = given;
  const { name, type = "", comodel } = definition;
  if (!/^[a-z\d_]{1,512}$/.test(String(name)))
    throw new ValueError(`A property's name has only small letters, digits and underscores, unlike ${name}.`);
  if (!TYPES.has(type)) throw new ValueError(`The property ${name} cannot be of the type ${type}.`);
  if (comodel && db.schema.models.get(comodel)?.kind !== "model")
    throw new ValueError(`The property ${name} cannot refer to ${comodel}.`);
  for (const [key, types] of Object.entries(TYPES_BY_KEY)) if (!types.includes(type)) delete definition[key];
  if (hasRepeats((definition.selection || definition.tags || []).map(([key]) => key)))
    throw new ValueError(`The property ${name} has two choices with one key.`);
  if (definition.default) definition.default = withoutNames(type, definition.default);
  return definition;
}

export function checkedDefinitions(env: Env, given: unknown): Definition[] {
  const definitions = asList(given).map((one) => checkedDefinition(env, asValues(one) as Definition));
  if (hasRepeats(definitions.map(({ name }) => name))) throw new ValueError("Two properties have one name.");
  return definitions;
}

/** A list is what a client sends: every property with its definition, which the user may have changed too. */
function valuesOfList(env: Env, field: Field, id: number, list: Definition[]): Values {
  const [link, holder] = definitionPath(field) as [Field, Field];
  const kept = list
    .filter((property) => !property.definition_deleted)
    .map((property) => ({
      ...property,
      name: property.name || crypto.randomUUID().replaceAll("-", "").slice(-16),
    }));
  if (list.some((property) => property.definition_changed || property.definition_deleted))
    env.browse(holder.model, parentOf(env, link, id).ids).write({ [holder.name]: kept });
  const known = new Map(definitionsOf(env, field, id).map(({ name, type }) => [name, type]));
  const valued = (kept as Definition[]).filter(({ type }) => type !== "separator");
  return Object.fromEntries(
    valued.map(({ name, type = known.get(name), value }) => [name, withoutNames(type, value) ?? false]),
  );
}

/** `given` is undefined where only the parent was written. A new record, or one with a new parent, gets the defaults. */
export function writeProperties(
  env: Env,
  field: Field,
  id: number,
  given: unknown,
  takesDefaults: boolean,
): void {
  const current = given === undefined ? env.db.row(field.model, id)?.[field.name] : given;
  let values = isDict(current) ? structuredClone(current) : {};
  if (Array.isArray(current)) values = valuesOfList(env, field, id, current as Definition[]);
  if (takesDefaults) {
    const defaults = definitionsOf(env, field, id).filter((definition) => definition.default !== undefined);
    values = { ...Object.fromEntries(defaults.map((one) => [one.name, one.default])), ...values };
  }
  setColumns(env, field.model, id, { [field.name]: Object.keys(values).length ? values : null });
}

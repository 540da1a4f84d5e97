/** The tables that Odoo would have for these models, with their columns. */
import { entryOf } from "../maps";
import { isToMany, type Field, type Links } from "../schema/field";
import type { Model } from "../schema/model";
import type { Schema } from "../schema/schema";

export interface Column {
  name: string;
  type: string;
  /** Where a row of the engine has its value. */
  key: string;
  /** A table of pairs has none. */
  field?: Field;
}

export interface SqlTable {
  name: string;
  /** The name of the engine's table. */
  source: string;
  /** A table of pairs has none. */
  model?: Model;
  /** For a table of pairs, a many2many that keeps them there. */
  many2many?: Field;
  /** Without `id`. */
  columns: Column[];
}

const TYPES: Partial<Record<Field["type"], string>> = {
  boolean: "bool",
  integer: "int4",
  many2one: "int4",
  many2one_reference: "int4",
  monetary: "numeric",
  text: "text",
  html: "text",
  date: "date",
  datetime: "timestamp",
  binary: "bytea",
  json: "jsonb",
  properties: "jsonb",
  properties_definition: "jsonb",
};

/** Where Odoo's `base` does not name a table of pairs, and its two columns, in the usual way. */
const BASE_PAIRS = new Map([
  ["res.groups.users", ["res_groups_users_rel", "gid", "uid"]],
  ["res.company.user_ids", ["res_company_users_rel", "cid", "user_id"]],
  ["res.partner.category_id", ["res_partner_res_partner_category_rel", "partner_id", "category_id"]],
  ["ir.rule.groups", ["rule_group_rel", "rule_group_id", "group_id"]],
]);

function typeOf({ type, translate, company_dependent, digits }: Field): string {
  if (translate || company_dependent) return "jsonb";
  if (type === "float") return digits ? "numeric" : "float8";
  return TYPES[type] ?? "varchar";
}

/** Odoo keeps a file as an attachment, unless its field says otherwise. */
const hasColumn = (field: Field): boolean =>
  field.store &&
  !isToMany(field) &&
  field.name !== "id" &&
  (field.type !== "binary" || field.attachment === false);

export const columnsOf = (model: Model): Column[] =>
  [...model.fields.values()]
    .filter(hasColumn)
    .map((field) => ({ name: field.name, type: typeOf(field), key: field.name, field }));

export const tableNameOf = ({ name, layers }: Model): string =>
  layers.findLast((layer) => layer.name === name && layer.table)?.table ?? name.replaceAll(".", "_");

function tableOfPairs(field: Field, { table, own, other }: Links, names?: string[]): SqlTable {
  const [name, ...columnNames] = names ?? [table.slice(1), own, other];
  const columns = [own, other].map((key, index) => ({ name: columnNames[index], type: "int4", key }));
  return { name, source: table, many2many: field, columns };
}

function listTables(schema: Schema): Map<string, SqlTable> {
  const tables = new Map<string, SqlTable>();
  const models = [...schema.models.values()].filter(({ kind }) => kind !== "abstract");
  for (const model of models) {
    const name = tableNameOf(model);
    if (!model.sqlSource) tables.set(name, { name, source: model.name, model, columns: columnsOf(model) });
    for (const field of model.fields.values()) {
      if (!field.links?.table.startsWith(":")) continue;
      const names = BASE_PAIRS.get(`${model.name}.${field.name}`);
      const pairs = tableOfPairs(field, field.links, names);
      if (names || !tables.has(pairs.name)) tables.set(pairs.name, pairs);
    }
  }
  return tables;
}

/** By the number of layers too, since a schema gains stand-ins. */
const listed = new WeakMap<Schema, Map<number, Map<string, SqlTable>>>();

/** By their names in SQL. */
export function tablesOf(schema: Schema): Map<string, SqlTable> {
  const bySize = entryOf(listed, schema, () => new Map());
  return entryOf(bySize, schema.layers.length, () => listTables(schema));
}

import type { Values } from "../../data";
import { asCount, asText, asValues } from "../../narrow";
import { isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import { hasGroups } from "./access";
import type { Env } from "../recordset/env";
import { sortIds } from "./order";
import type { Records } from "../recordset/records";
import type { Row } from "../storage/store";
import { displayName, rawValue, readValue, visibleIds } from "./values";

const SIZE_UNITS = ["bytes", "Kb", "Mb", "Gb"];

export const byteLength = (base64: string): number => Math.floor((base64.replace(/=?=$/, "").length * 3) / 4);

function humanSize(base64: string): string {
  const bytes = byteLength(base64);
  const power = Math.max(0, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(2)} ${SIZE_UNITS[power]}`;
}

/** One field as `read` answers it. */
export function readField(env: Env, field: Field, row: Row): unknown {
  if (isToMany(field)) return visibleIds(env, field, row);
  const value = readValue(env, field, row);
  if (field.comodel) return value && [value, displayName(env, field.comodel, value as number)];
  const wantsSize =
    field.type === "binary" && (env.context.bin_size || env.context[`bin_size_${field.name}`]);
  return wantsSize && typeof value === "string" ? humanSize(value) : value;
}

export const readableFields = (env: Env, model: Model): Field[] =>
  [...model.fields.values()].filter((field) => hasGroups(env, field.groups));

export function readRecords(
  { env, _model: model, ids }: Records,
  names: string[],
  withNames = true,
): Values[] {
  const fields = names.length ? names.map((name) => model.field(name)) : readableFields(env, model);
  const read = (field: Field, row: Row) =>
    (field.type === "many2one" && !withNames ? readValue : readField)(env, field, row);
  return ids.flatMap((id) => {
    const row = env.db.row(model, id);
    return row ? { id, ...Object.fromEntries(fields.map((field) => [field.name, read(field, row)])) } : [];
  });
}

type Reader = (row: Row) => unknown;

function referenceReader(env: Env, field: Field, fields: Values): Reader {
  return (row) => {
    const value = rawValue(env, field, row);
    const [name, id] =
      field.type === "reference" ? String(value).split(",") : [row[field.model_field ?? ""], value];
    const model = env.db.schema.models.get(name as string);
    const target = model && env.db.row(model, Number(id));
    if (!target) return false;
    const values = specificationReader(env, model, fields)(target);
    return field.type === "reference" ? { ...values, id: { id: target.id, model: name } } : values;
  };
}

function fieldReader(env: Env, field: Field, specification: Values): Reader {
  const { comodel } = field;
  const inner = specification.context ? env.withContext(asValues(specification.context)) : env;
  const fields = specification.fields === undefined ? undefined : asValues(specification.fields);
  if (fields && field.type.endsWith("reference")) return referenceReader(inner, field, fields);
  if (!comodel) return (row) => readField(env, field, row);
  const readLine = fields && specificationReader(inner, comodel, fields);
  const expand = (id: number) => {
    const line = env.db.row(comodel, id);
    return readLine ? (line ? readLine(line) : false) : id;
  };
  if (field.type === "many2one") return (row) => visibleIds(env, field, row).map(expand)[0] ?? false;
  const order = asText(specification.order);
  const limit =
    specification.limit === undefined || specification.limit === null
      ? Infinity
      : asCount(specification.limit);
  return (row) => {
    const ids = visibleIds(env, field, row);
    const ordered = order ? sortIds(env, comodel, ids, order) : ids;
    return readLine ? ordered.map((id, index) => (index < limit ? expand(id) : { id })) : ordered;
  };
}

/** Works a `web_read` specification out once, for all the rows that it is used on. */
export function specificationReader(env: Env, model: Model, specification: Values): (row: Row) => Values {
  const readers = Object.entries(specification).map(
    ([name, nested]) => [name, fieldReader(env, model.field(name), asValues(nested))] as const,
  );
  return (row) => {
    const values: Values = { id: row.id };
    for (const [name, read] of readers) values[name] = read(row);
    return values;
  };
}

export function webRead({ env, _model: model, ids }: Records, specification: Values): Values[] {
  const read = specificationReader(env, model, specification);
  return ids.flatMap((id) => env.db.row(model, id) ?? []).map(read);
}

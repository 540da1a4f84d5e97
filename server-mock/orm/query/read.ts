import type { Values } from "../../data";
import { AccessError } from "../../errors";
import { isToMany, type Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import type { Row } from "../storage/store";
import { checkAccess, checkField, hasGroups, isGuarded } from "./access";
import { prefetch } from "./batch";
import { guard, guardPath } from "./guard";
import { visibleIds } from "./lines";
import { overriddenSearch } from "./overridden_search";
import { displayName, readValue } from "./values";

const SIZE_UNITS = ["bytes", "Kb", "Mb", "Gb"];

export const byteLength = (base64: string): number => Math.floor((base64.replace(/=?=$/, "").length * 3) / 4);

function humanSize(base64: string): string {
  const bytes = byteLength(base64);
  const power = Math.max(0, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(2)} ${SIZE_UNITS[power]}`;
}

export const readableFields = (env: Env, model: Model): Field[] =>
  [...model.fields.values()].filter((field) => env.su || hasGroups(env, field.groups));

/** Each id with its name. The names are computed together. */
export function namesOf(env: Env, model: Model, ids: number[]): Map<number, string | false> {
  prefetch(env.sudo(), model.field("display_name"), ids);
  return new Map([...new Set(ids)].map((id) => [id, displayName(env, model, id)]));
}

/** One field of each row, as `read` answers it. */
function readColumn(env: Env, field: Field, rows: Row[], withNames: boolean): unknown[] {
  const ids = rows.map(({ id }) => id);
  prefetch(env, field, ids);
  if (isToMany(field)) return rows.map((row) => visibleIds(env, field, row));
  const values = rows.map((row) => readValue(env, field, row));
  if (field.comodel && withNames) {
    const names = namesOf(env, field.comodel, values.filter(Boolean) as number[]);
    return values.map((id) => id && [id, names.get(id as number)]);
  }
  return withSizes(env, field, values);
}

/** Gives a file's size in place of its content, if the context asks for that. */
export function withSizes(env: Env, field: Field, values: unknown[]): unknown[] {
  const wantsSize =
    field.type === "binary" && (env.context.bin_size || env.context[`bin_size_${field.name}`]);
  return wantsSize ? values.map((value) => (typeof value === "string" ? humanSize(value) : value)) : values;
}

/** The lists of ids that came from a search or a save. Odoo has their values cached, and asks no `_search` again. */
const alreadyFound = new WeakSet<number[]>();

export function asFound<Found extends Records>(records: Found): Found {
  alreadyFound.add(records.ids);
  return records;
}

/** Odoo fetches records by a search for their ids, and refuses to read those that `_search` hides. */
export function checkVisible({ env, _model: model, ids }: Records): void {
  if (!ids.length || alreadyFound.has(ids) || env.mode.draft) return;
  const visible = overriddenSearch(env.withContext({ active_test: false }), model, [["id", "in", ids]]);
  const hidden = visible ? ids.filter((id) => !visible.has(id) && env.db.row(model, id)) : [];
  if (hidden.length)
    throw new AccessError(`The _search of ${model.name} hides the records ${hidden.join(", ")}.`);
}

/** What a transaction has just written, it may read back, as long as that needs no other table. */
function guardReading(records: Records, fields: Field[]): void {
  const { env, _model: model, ids } = records;
  if (!isGuarded(env) || env.mode.draft) return;
  const fetched = env.db.fetched.get(model);
  if (!ids.every((id) => fetched?.has(id)) || fields.some(isToMany)) guard(records, "read");
  for (const field of fields) {
    checkField(env, field, "read");
    guardPath(records, field);
    if (field.holder && ids.length) checkAccess(env, field.holder.model, "read");
  }
}

/** No names means every field. Records that do not exist are left out. */
export function readRecords(records: Records, names: string[], withNames = true): Values[] {
  const { env, _model: model, ids } = records;
  const fields = names.length ? names.map((name) => model.field(name)) : readableFields(env, model);
  guardReading(records, fields);
  checkVisible(records);
  const rows = ids.flatMap((id) => env.db.row(model, id) ?? []);
  const answers: Values[] = rows.map(({ id }) => ({ id }));
  for (const field of fields) {
    readColumn(env, field, rows, withNames).forEach((value, index) => (answers[index][field.name] = value));
  }
  return answers;
}

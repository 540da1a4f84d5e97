/**
 * The values of `company_dependent` fields. Those of the main company are in the record's own row, so a project with
 * one company stores them as any others. Those of every other company are `ir.company.value` records.
 */
import type { Values } from "../../data";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Row } from "./store";

const TABLE = "ir.company.value";
export const MAIN_COMPANY_ID = 1;

export const isPerCompany = (field: Field): boolean => field.company_dependent === true && field.store;

const companyOf = (env: Env): number => env.company.id || MAIN_COMPANY_ID;

/** The rows that hold one record's values of this field, one for each company. */
export function valueRows({ db }: Env, { model, name }: Field, id: number): Row[] {
  const rows = db.table(TABLE).where("res_id", id);
  return rows.filter((row) => row.res_model === model.name && row.name === name);
}

/** What a record has where it was given nothing: the company's `ir.default`, or else the one for all companies. */
function fallback({ db }: Env, { model, name }: Field, company: number): unknown {
  const defaults = [...db.table("ir.default").rows.values()].filter(({ field_id, user_id }) => {
    const described = db.row("ir.model.fields", field_id);
    return !user_id && described?.model === model.name && described.name === name;
  });
  const found = defaults.find((row) => row.company_id === company) ?? defaults.find((row) => !row.company_id);
  return found ? JSON.parse(String(found.json_value)) || null : null;
}

export function companyValue(env: Env, field: Field, row: Row): unknown {
  const company = companyOf(env);
  const isMain = company === MAIN_COMPANY_ID;
  const own = isMain
    ? row[field.name]
    : valueRows(env, field, row.id).find((one) => one.company_id === company)?.value;
  const value = own === undefined ? fallback(env, field, company) : own;
  return field.comodel && !env.db.row(field.comodel, value) ? null : value;
}

/** For any company but the main one. */
export function setCompanyValue(
  env: Env,
  field: Field,
  id: number,
  company_id: number,
  value: unknown,
): void {
  const known = valueRows(env, field, id).find((row) => row.company_id === company_id);
  if (known) env.db.patch(TABLE, known.id, { value });
  else env.db.insert(TABLE, { res_model: field.model.name, res_id: id, name: field.name, company_id, value });
}

/** Stores those of the columns that are another company's, and gives the ones that belong in the row. */
export function withoutCompanyValues(env: Env, model: Model, id: number, columns: Values): Values {
  const given = model.perCompany.filter(({ name }) => name in columns);
  if (!given.length || companyOf(env) === MAIN_COMPANY_ID) return columns;
  const rest = { ...columns };
  for (const field of given) {
    setCompanyValue(env, field, id, companyOf(env), columns[field.name]);
    delete rest[field.name];
  }
  return rest;
}

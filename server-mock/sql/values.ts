/** A column's value between the engine and PostgreSQL. Either way it travels as JSON. */
import { isDict } from "../../formats/python";
import type { Values } from "../data";
import type { Env } from "../orm/recordset/env";
import { MAIN_COMPANY_ID, setCompanyValue, valueRows } from "../orm/storage/company_values";
import type { Row } from "../orm/storage/store";
import { setTranslation, SOURCE_LANGUAGE, translationOf } from "../orm/storage/translations";
import type { Field } from "../schema/field";
import type { Column } from "./tables";

/** Whether its column holds several values, of which the engine's row has only one. */
export const isSpread = (field?: Field): boolean => Boolean(field?.translate || field?.company_dependent);

/** The engine's tables that have the other values of such columns. */
export const SPREAD_OVER = ["ir.field.translation", "ir.company.value", "res.lang"];

function byLanguage(env: Env, field: Field, row: Row): Values | null {
  const source = row[field.name];
  if (typeof source !== "string") return null;
  const texts: Values = { [SOURCE_LANGUAGE]: source };
  for (const { code } of env.db.table("res.lang").where("active", true)) {
    if (code === SOURCE_LANGUAGE) continue;
    const inLanguage = env.derive({ context: { lang: code } });
    const text: unknown = translationOf(inLanguage, field, row.id) ?? inLanguage.translate(source);
    if (text !== source) texts[String(code)] = text;
  }
  return texts;
}

function byCompany(env: Env, field: Field, row: Row): Values | null {
  const others = valueRows(env, field, row.id).map(({ company_id, value }) => [company_id, value]);
  const given = [[MAIN_COMPANY_ID, row[field.name]], ...others].filter(
    ([, value]) => (value ?? null) !== null,
  );
  return given.length ? Object.fromEntries(given) : null;
}

export function toSql(env: Env, { key, field }: Column, row: Row): unknown {
  if (field?.company_dependent) return byCompany(env, field, row);
  return field?.translate ? byLanguage(env, field, row) : (row[key] ?? null);
}

const fromHex = (text: string): string =>
  text.slice(2).replace(/../g, (byte) => String.fromCharCode(parseInt(byte, 16)));

/** What the engine's row holds for a value of PostgreSQL's. A view's column need not have the field's own type. */
export function fromSql(field: Field, given: unknown): unknown {
  if (field.type === "json" || field.type.startsWith("properties")) return given ?? null;
  let value = given;
  if (isDict(given)) value = given[field.company_dependent ? MAIN_COMPANY_ID : SOURCE_LANGUAGE];
  if (value === null || value === undefined) return null;
  switch (field.type) {
    case "boolean":
      return Boolean(value);
    case "integer":
    case "many2one":
    case "many2one_reference":
    case "float":
    case "monetary":
      return Number.isFinite(Number(value)) ? Number(value) : null;
    case "date":
      return String(value).slice(0, 10);
    case "datetime":
      return `${String(value).slice(0, 10)} ${String(value).slice(11, 19) || "00:00:00"}`;
    case "selection":
      return field.selection?.find(([key]) => String(key) === String(value))?.[0] ?? String(value);
    case "binary":
      return String(value).startsWith("\\x") ? fromHex(String(value)) : value;
    default:
      return String(value);
  }
}

/** Stores the values of other languages or companies that a statement has changed in one column. */
export function storeSpread(env: Env, field: Field, id: number, before: unknown, after: unknown): void {
  const [old, now] = [before, after].map((value): Values => (isDict(value) ? value : {}));
  for (const key of new Set([...Object.keys(old), ...Object.keys(now)])) {
    if (old[key] === now[key] || key === SOURCE_LANGUAGE || key === String(MAIN_COMPANY_ID)) continue;
    if (field.company_dependent) setCompanyValue(env, field, id, Number(key), now[key] ?? null);
    else setTranslation(env.derive({ context: { lang: key } }), field, id, now[key] ?? null);
  }
}

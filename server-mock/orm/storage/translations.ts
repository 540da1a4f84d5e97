/**
 * A field with `translate` has its English text in its column. What was written to it in another language is a
 * record of its own, and outranks what the addons' `.po` files say.
 */
import type { Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import type { Database } from "./database";
import type { Row } from "./store";

const TABLE = "ir.field.translation";

export const SOURCE_LANGUAGE = "en_US";

/** Whether this environment reads and writes the field in a language of its own. */
export const isInOtherLanguage = (env: Env, field: Field): boolean =>
  Boolean(field.translate) && field.store && env.lang !== SOURCE_LANGUAGE;

function rowsOf(db: Database, model: string, id: number): Row[] {
  return db
    .table(TABLE)
    .where("res_id", id)
    .filter((row) => row.model === model);
}

function rowFor({ db, lang }: Env, { model, name }: Field, id: number): Row | undefined {
  return rowsOf(db, model.name, id).find((row) => row.field === name && row.lang === lang);
}

export function translationOf(env: Env, field: Field, id: number): unknown {
  return rowFor(env, field, id)?.value;
}

export function languagesWritten(db: Database, { model, name }: Field, id: number): unknown[] {
  return rowsOf(db, model.name, id).flatMap((row) => (row.field === name ? row.lang : []));
}

export function setTranslation(env: Env, field: Field, id: number, value: unknown): void {
  const { db, lang } = env;
  const known = rowFor(env, field, id);
  if (known) db.patch(TABLE, known.id, { value });
  else db.insert(TABLE, { model: field.model.name, field: field.name, res_id: id, lang, value });
}

/** Those of one field, or of the whole record. */
export function removeTranslations(db: Database, model: string, id: number, name?: string): void {
  for (const row of rowsOf(db, model, id)) if (!name || row.field === name) db.remove(TABLE, row.id);
}

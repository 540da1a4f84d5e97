/** Writing a translated field. `storage/translations.ts` says where each language's text is kept. */
import type { Field } from "../../schema/field";
import { rawValue } from "../query/values";
import type { Env } from "../recordset/env";
import {
  isInOtherLanguage,
  languagesWritten,
  removeTranslations,
  setTranslation,
} from "../storage/translations";
import { notifyChange } from "./staleness";

/** The terms of markup are the texts between its tags. */
const TERM = /(?<=^|>)[^<]*[^<\s][^<]*/g;

export const termsOf = (html: unknown): string[] => String(html).match(TERM) ?? [];

/** Gives each term the text that `replacement` has for it, by its place. */
export function replaceTerms(html: unknown, replacement: (term: string, place: number) => unknown): string {
  let place = 0;
  return String(html).replace(TERM, (term) => String(replacement(term, place++) ?? term));
}

/**
 * Markup has one structure in all languages. So in another language the new markup stands too, but for the terms
 * that it still has from before: those keep their translation.
 */
function inStepWith(html: unknown, before: unknown, translatedBefore: unknown): string {
  const earlier = termsOf(before);
  const translated = termsOf(translatedBefore);
  return replaceTerms(html, (term) => translated[earlier.indexOf(term)]);
}

/** Stores the text for the user's language, and gives what the field's own column is then to hold. */
export function writeInLanguage(env: Env, field: Field, id: number, text: unknown): unknown {
  const { db } = env;
  const row = db.row(field.model, id);
  const source = row?.[field.name];
  // A first text is that of every language, and so is none.
  if (!row || !source || !text || !field.store) {
    if (source) removeTranslations(db, field.model.name, id, field.name);
    return text;
  }
  const before = rawValue(env, field, row);
  const isMarkup = field.type === "html" && !env.context.only_this_language;
  for (const lang of isMarkup ? languagesWritten(db, field, id) : []) {
    const other = env.withContext({ lang });
    setTranslation(other, field, id, inStepWith(text, before, rawValue(other, field, row)));
  }
  if (!isInOtherLanguage(env, field)) return text;
  setTranslation(env, field, id, text);
  notifyChange(env, field, [id]);
  return isMarkup ? inStepWith(text, before, source) : source;
}

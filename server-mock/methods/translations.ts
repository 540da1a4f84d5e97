import { isDict } from "../../formats/python";
import { own } from "../../formats/python/values";
import type { Builtins } from "../behaviour/behaviour";
import { UserError } from "../errors";
import { asText, asTexts, asValues } from "../narrow";
import { replaceTerms, termsOf } from "../orm/mutation/translations";
import type { Recordset } from "../orm/recordset/records";
import { SOURCE_LANGUAGE } from "../orm/storage/translations";

const languagesOf = ({ env }: Recordset): string[] => env.model("res.lang").search().mapped("code");

/** `given` is the whole text, or has the new translations of some terms, by what those are in `source`. */
function textOf(given: unknown, current: unknown, source: unknown): unknown {
  if (!isDict(given)) return given || source;
  const sourceTerms = termsOf(source);
  return replaceTerms(current, (_, place) => own(given, sourceTerms[place]?.trim()) || undefined);
}

export const translationMethods: Builtins = {
  /** `translations` has, by language, the whole text, or the translations of an html field's terms. */
  update_field_translations: {
    needs: "write",
    required: ["field_name", "translations"],
    optional: ["source_lang"],
    run(self, { field_name, translations, source_lang }) {
      const { name, translate } = self.ensureOne()._model.field(asText(field_name));
      if (!translate) return false;
      const source = self.withContext({ lang: source_lang || SOURCE_LANGUAGE }).get(name);
      for (const [lang, given] of Object.entries(asValues(translations))) {
        if (!languagesOf(self).includes(lang)) throw new UserError(`The language ${lang} is not installed.`);
        const record = self.withContext({ lang, only_this_language: true });
        record.write({ [name]: textOf(given, record.get(name), source) });
      }
      return true;
    },
  },
  get_field_translations: {
    needs: "read",
    required: ["field_name"],
    optional: ["langs"],
    run(self, { field_name, langs }) {
      const { name, type } = self.ensureOne()._model.field(asText(field_name));
      const textIn = (lang: string): unknown => self.withContext({ lang }).get(name);
      const wanted = langs ? asTexts(langs) : languagesOf(self);
      return [
        wanted.map((lang) => ({ lang, source: textIn(SOURCE_LANGUAGE), value: textIn(lang) })),
        { translation_type: type === "char" ? "char" : "text", translation_show_source: false },
      ];
    },
  },
};

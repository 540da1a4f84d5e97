import { localization } from "./localization";

export const pyToJsLocale = (locale: string): string => (locale || "").replace(/@.*/, "").replace("_", "-");

export function jsToPyLocale(locale: string): string {
  if (!locale) return "";
  const { language, region } = new Intl.Locale(locale);
  return region ? `${language}_${region}` : language;
}

/** `a, b, and c` in the user's language. The styles are `standard`, `or` and `unit`, each also with `-short`. */
export function formatList(
  items: Iterable<unknown>,
  { localeCode = localization.code, style = "standard" } = {},
): string {
  const [kind, length = "long"] = style.split("-");
  const type = ({ or: "disjunction", unit: "unit" } as const)[kind] ?? "conjunction";
  return new Intl.ListFormat(pyToJsLocale(localeCode), {
    type,
    style: length as Intl.ListFormatStyle,
  }).format([...items].map(String));
}

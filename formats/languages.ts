/** The languages whose terms serve a user of `lang`. A later one wins over an earlier. */
export function languagesFor(lang: string): string[] {
  const [base] = lang.split("_");
  // Spanish outside Spain also has the terms of Latin America.
  const regional = base === "es" && lang !== "es_ES" && lang !== "es" ? ["es_419"] : [];
  return [...new Set([base, ...regional, lang])];
}

/** The catalogues that serve `lang`, in the order to apply them: a later one wins. */
export function cataloguesFor<T extends { lang: string }>(catalogues: T[], lang: string): T[] {
  return languagesFor(lang).flatMap((code) => catalogues.filter((catalogue) => catalogue.lang === code));
}

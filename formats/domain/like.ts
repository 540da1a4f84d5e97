const ANY_ONE = 0;
const ANY_RUN = 1;

/**
 * SQL's LIKE as a test. It is no regular expression: on a mismatch only the latest `%` takes one more
 * character, so the work is at most the text's length times the pattern's.
 */
export function likeMatcher(operator: string, value: unknown): (text: string) => boolean {
  const fold = operator.endsWith("ilike") ? (text: string) => text.toLowerCase() : (text: string) => text;
  const written = fold(value === false || value === null ? "" : String(value));
  const isWhole = operator.startsWith("=");
  if (!/[%_\\]/.test(written)) {
    return isWhole ? (text) => fold(text) === written : (text) => fold(text).includes(written);
  }
  const tokens = (isWhole ? written : `%${written}%`).match(/\\?./gsu) ?? [];
  const pattern = tokens.map((token) =>
    token === "%" ? ANY_RUN : token === "_" ? ANY_ONE : token.replace(/^\\/, ""),
  );
  return (text) => {
    const characters = [...fold(text)];
    let [at, next, runAt, runNext] = [0, 0, 0, -1];
    while (at < characters.length) {
      if (pattern[next] === ANY_RUN) [runAt, runNext] = [at, ++next];
      else if (pattern[next] === ANY_ONE || pattern[next] === characters[at]) [at, next] = [at + 1, next + 1];
      else if (runNext < 0) return false;
      else [at, next] = [++runAt, runNext];
    }
    while (pattern[next] === ANY_RUN) next++;
    return next === pattern.length;
  };
}

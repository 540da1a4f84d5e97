const ANY_ONE = 0;
const ANY_RUN = 1;

function toPatternItem(token: string): string | number {
  if (token === "%") return ANY_RUN;
  return token === "_" ? ANY_ONE : token.replace(/^\\/, "");
}

/**
 * Makes a test for SQL's LIKE. A regular expression could backtrack without end on a pattern with many `%`.
 * Here a mismatch only makes the latest `%` take one more character, so the work is at most the text's
 * length times the pattern's.
 */
export function likeMatcher(operator: string, value: unknown): (text: string) => boolean {
  const fold = operator.endsWith("ilike") ? (text: string) => text.toLowerCase() : (text: string) => text;
  const written = fold(value === false || value === null ? "" : String(value));
  const isWhole = operator.startsWith("=");
  if (!/[%_\\]/.test(written)) {
    return isWhole ? (text) => fold(text) === written : (text) => fold(text).includes(written);
  }
  const tokens = (isWhole ? written : `%${written}%`).match(/\\?./gsu) ?? [];
  const pattern = tokens.map(toPatternItem);
  return (text) => {
    const characters = [...fold(text)];
    // The place in the text and in the pattern, and the two places that follow the latest `%`.
    let at = 0;
    let next = 0;
    let atAfterRun = 0;
    let nextAfterRun = -1;
    while (at < characters.length) {
      if (pattern[next] === ANY_RUN) {
        next++;
        atAfterRun = at;
        nextAfterRun = next;
      } else if (pattern[next] === ANY_ONE || pattern[next] === characters[at]) {
        at++;
        next++;
      } else if (nextAfterRun < 0) {
        return false;
      } else {
        atAfterRun++;
        at = atAfterRun;
        next = nextAfterRun;
      }
    }
    while (pattern[next] === ANY_RUN) next++;
    return next === pattern.length;
  };
}

import { unaccent } from "./strings";

/**
 * Scores a text: 0 unless it has the pattern's letters in order. Letters that come together, or early, score
 * more.
 */
function score(pattern: string, text: string): number {
  let total = text.includes(pattern) ? 100 : 0;
  let run = 0;
  let from = 0;
  for (const letter of pattern) {
    const at = text.indexOf(letter, from);
    if (at < 0) return 0;
    run = at === from ? run + 1 : 1;
    total += run + 1 / (at + 1);
    from = at + 1;
  }
  return total;
}

/** The items that match, best first. */
export function fuzzyLookup<T>(pattern: string, items: T[], textOf: (item: T) => string | string[]): T[] {
  const wanted = unaccent(pattern);
  const best = (item: T) =>
    Math.max(...[textOf(item)].flat().map((text) => score(wanted, unaccent(text || ""))));
  return items
    .map((item) => ({ item, score: best(item) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}

export function fuzzyTest(pattern: string, text: string): boolean {
  return score(unaccent(pattern), unaccent(text)) > 0;
}

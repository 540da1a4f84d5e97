import { distance } from "fastest-levenshtein";

/** The known name that `name` is most likely a slip for, if any is close enough. */
export function nearest(
  name: string,
  known: Iterable<string>,
  maxEdits = Math.max(2, Math.floor(name.length / 3)),
): string | undefined {
  let best: string | undefined;
  let limit = maxEdits;
  for (const candidate of known) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (candidate !== name && edits <= limit) {
      best = candidate;
      limit = edits - 1;
    }
  }
  return best;
}

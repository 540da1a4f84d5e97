/** Which tables a statement may use. It is not parsed: any word may be a name, and copying a table too many is harmless. */
import { entryOf } from "../maps";

const DEFINITION =
  /\bcreate\s+(?:\w+\s+){0,4}?(view|function|procedure|table)\s+(?:if\s+not\s+exists\s+)?(?:"?\w+"?\.)?"?(\w+)/gi;

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/\w+/g));

export class Names {
  /** By the name of a view or a function that an addon has made: the words of its definitions. */
  private readonly uses = new Map<string, Set<string>>();
  /** The tables that addons have made, which only PostgreSQL has. */
  readonly ownTables = new Set<string>();

  /** Notes what a statement has defined, and says whether that was anything. */
  learn(text: string): boolean {
    const found = [...text.matchAll(DEFINITION)];
    for (const [, kind, written] of found) {
      const name = written.toLowerCase();
      if (kind.toLowerCase() === "table") this.ownTables.add(name);
      else for (const word of wordsOf(text)) entryOf(this.uses, name, () => new Set()).add(word);
    }
    return found.length > 0;
  }

  /** The statement's words, with those of the views and functions that it names. */
  reachedBy(text: string): Set<string> {
    const words = wordsOf(text);
    for (const word of words) for (const further of this.uses.get(word) ?? []) words.add(further);
    return words;
  }
}

import { browser } from "@web/core/browser/browser";
import { user } from "@web/core/user";
import { session } from "@web/session";

export type ComposerType = "message" | "note";

export interface ComposerDraft {
  type: ComposerType;
  text: string;
}

const isDraft = (value: Partial<ComposerDraft> | null): value is ComposerDraft =>
  typeof value?.text === "string" && (value.type === "message" || value.type === "note");

/** A message that was typed for a record and not posted. It is kept in the browser, so it outlives the form and the page. */
export class StoredDraft {
  private key: string;

  constructor(model: string, id: number) {
    this.key = `tyto.composer.1:${session.db}:${user.userId}:${model}:${id}`;
  }

  read(): ComposerDraft | undefined {
    try {
      const stored = JSON.parse(browser.localStorage.getItem(this.key) ?? "null");
      return isDraft(stored) ? stored : undefined;
    } catch {
      return undefined;
    }
  }

  write(draft: ComposerDraft): void {
    try {
      if (draft.text.trim()) browser.localStorage.setItem(this.key, JSON.stringify(draft));
      else browser.localStorage.removeItem(this.key);
    } catch {
      // With the storage full or switched off, the draft lasts as long as it is on screen.
    }
  }
}

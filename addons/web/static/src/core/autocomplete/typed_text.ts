/**
 * Where an `AutoComplete` keeps what was typed until it becomes a choice. By itself it keeps that here. A field gives
 * it one that lives on the record instead, so that Save waits for a choice and Discard drops it.
 */
export interface TypedText {
  /** Shown in place of the value. */
  readonly text: string | undefined;
  /** The text has not been made into a choice, nor is it on its way to becoming one. */
  readonly isTyping: boolean;
  type(text: string): void;
  drop(): void;
  /**
   * Makes the text into a choice: `choose` is called with the answer of `search`, unless it is dropped meanwhile.
   * If the search fails, or `choose` gives false, the text stays.
   */
  take<Answer>(search: Promise<Answer>, choose: (answer: Answer) => unknown): Promise<unknown>;
  /** Calls back when something else changes the text. Gives a function that stops that. */
  watch?(callback: () => void): () => void;
}

export class OwnTypedText implements TypedText {
  text: string | undefined;
  isTyping = false;

  /** With `clearsAtOnce`, the input is free for the next entry while the search is on its way. */
  constructor(private clearsAtOnce: boolean) {}

  type(text: string): void {
    this.text = text;
    this.isTyping = true;
  }

  drop(): void {
    this.text = undefined;
    this.isTyping = false;
  }

  async take<Answer>(search: Promise<Answer>, choose: (answer: Answer) => unknown): Promise<unknown> {
    const { text } = this;
    this.isTyping = false;
    if (this.clearsAtOnce) this.drop();
    const giveBack = () => text && !this.isTyping && this.type(text);
    let answer: Answer;
    try {
      answer = await search;
    } catch (error) {
      giveBack();
      throw error;
    }
    if (!this.isTyping) this.drop();
    const choice = choose(answer);
    return choice === false ? giveBack() : choice;
  }
}

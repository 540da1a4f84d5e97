/**
 * Typed input is part of a record's state.
 *
 * What a person enters reaches `record.data` late: text is taken when it is committed, a name needs a search, and
 * every change waits behind the server's earlier answers. Until then it is kept here, on the record and not in a
 * widget, in one of three forms:
 *
 * - A draft is text in an input. It lasts until the record holds its value. One that does not parse lasts until
 *   it is mended or discarded. An input shows its draft if it has one, so no answer and no remount overwrites it.
 * - A lookup is a choice that needs an answer first: a search, a quick create, a file being read.
 * - A queued change is a value that waits for its turn on the model's mutex. It is applied after the answers to
 *   all earlier requests, so it wins over them.
 *
 * Save, the pager and leaving call `ModelInput.collect`, which commits the drafts and waits for the rest. Discard
 * and Escape call `drop`, which forgets drafts and lookups at once, so the `change` and `blur` events that follow
 * find nothing to commit. A row or a line never closes while its record has input.
 */
import { markRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Values } from "@web/core/utils/props";
import type { Record } from "./record";
import { isX2Many } from "./values";

export interface Draft {
  readonly text: string;
  /** Tells apart the inputs of a field that has several. */
  readonly source: string;
  /** `sent` is on its way to becoming a value. */
  state: "typing" | "sent" | "invalid";
  /** Gives the record the text's value, or calls `refuse`. */
  handOver(draft: Draft): unknown;
}

interface Lookup {
  name: string;
  /** Settles when the answer was used, or is no longer wanted. It never rejects. */
  done: Promise<void>;
  end(): void;
}

export class RecordInput {
  /** Grows with each edit of the record or its lines, so that a caller can tell whether one came during its wait. */
  editCount = 0;
  /** Grows each time the person clicks into the record while it is open, which is how typing begins. */
  visitCount = 0;
  private drafts = new Map<string, Draft>();
  private lookups = new Set<Lookup>();
  private queued = new Set<Values>();

  constructor(readonly record: Record) {
    // Drafts are told apart by identity, which reactive proxies would break. Changes are announced by `changed`.
    markRaw(this);
  }

  get isEmpty(): boolean {
    return !this.hasText && !this.queued.size;
  }

  /** Whether the screen shows something that the record does not hold yet. */
  get hasText(): boolean {
    return this.drafts.size > 0 || this.lookups.size > 0;
  }

  /** Whether something is still to reach the record. A draft that was sent has become a lookup or a change. */
  get isPending(): boolean {
    const isUnsent = [...this.drafts.values()].some(({ state }) => state !== "sent");
    return isUnsent || this.lookups.size > 0 || this.queued.size > 0;
  }

  get isBeingTyped(): boolean {
    return [...this.drafts.values()].some(({ state }) => state === "typing");
  }

  get invalidNames(): string[] {
    return [...this.drafts].filter(([, { state }]) => state === "invalid").map(([name]) => name);
  }

  get texts(): string[] {
    return [...this.drafts.values()].map(({ text }) => text);
  }

  get runningLookups(): Promise<void>[] {
    return [...this.lookups].map(({ done }) => done);
  }

  get queuedChanges(): Values {
    return Object.assign({}, ...this.queued);
  }

  /** Whether taking it in starts with a request: a lookup, or an onchange of its own or of its owner's. */
  get needsServer(): boolean {
    const { activeFields, _parent } = this.record;
    const hasOnchange = Object.keys(this.queuedChanges).some((name) => activeFields[name]?.onChange);
    return this.lookups.size > 0 || hasOnchange || Boolean(_parent);
  }

  draftOf(name: string): Draft | undefined {
    return this.drafts.get(name);
  }

  /** Notes what an input holds now. */
  type(name: string, typed: Omit<Draft, "state">): Draft {
    const draft: Draft = { ...typed, state: "typing" };
    this.drafts.set(name, draft);
    this.noteEdit();
    return draft;
  }

  /** Hands a field's draft over, or has `handOver` do so in its place. Text typed meanwhile is another draft, and stays. */
  async commit(name: string, handOver?: Draft["handOver"]): Promise<void> {
    const draft = this.drafts.get(name);
    if (!draft || (draft.state !== "typing" && !handOver)) return;
    draft.state = "sent";
    try {
      await (handOver ?? draft.handOver)(draft);
    } finally {
      if (this.drafts.get(name) === draft && draft.state === "sent") this.forget(name);
    }
  }

  commitAll(): Promise<void>[] {
    return [...this.drafts].filter(([, { state }]) => state === "typing").map(([name]) => this.commit(name));
  }

  /** Keeps a draft on screen as text that is not a value. False when the input has moved on to other text. */
  refuse(name: string, draft: Draft): boolean {
    if (this.drafts.get(name) !== draft) return false;
    draft.state = "invalid";
    this.record.setInvalidField(name);
    return true;
  }

  forget(name: string): void {
    const draft = this.drafts.get(name);
    if (!draft) return;
    this.drafts.delete(name);
    this.record.resetFieldValidity(name);
    this.changed();
  }

  /**
   * Calls `use` with an answer, unless the input was dropped meanwhile. A save waits until `use` has been called,
   * and not for what it gives, since an addon's `use` may itself save.
   */
  async lookUp<Answer>(
    name: string,
    answer: Promise<Answer>,
    use: (answer: Answer) => unknown,
  ): Promise<void> {
    this.supersedeLookups(name);
    let resolve: () => void;
    const done = new Promise<void>((resolveDone) => (resolve = resolveDone));
    const lookup: Lookup = {
      name,
      done,
      end: () => {
        this.lookups.delete(lookup);
        this.changed();
        resolve();
      },
    };
    this.lookups.add(lookup);
    this.noteEdit();
    let value: Answer;
    try {
      value = await answer;
    } catch (error) {
      if (!this.lookups.has(lookup)) return;
      this.record.model.inputs.failedLookups++;
      lookup.end();
      throw error;
    }
    if (!this.lookups.has(lookup)) return;
    lookup.end();
    await use(value);
  }

  /** Notes changes that wait for their turn. Gives a function to call when it comes. */
  queue(changes: Values): () => void {
    for (const name of Object.keys(changes)) {
      this.supersedeLookups(name);
      if (this.drafts.get(name)?.state === "invalid" && !isX2Many(this.record.fields[name]))
        this.forget(name);
    }
    const entry = { ...changes };
    this.queued.add(entry);
    this.noteEdit();
    return () => {
      this.queued.delete(entry);
      this.changed();
    };
  }

  /** Queued changes stay: the discard that follows takes its turn after them. */
  drop(): void {
    for (const lookup of [...this.lookups]) lookup.end();
    for (const name of [...this.drafts.keys()]) this.forget(name);
  }

  /** In a field that holds one value, the last choice wins, whichever answer comes last. */
  private supersedeLookups(name: string): void {
    if (isX2Many(this.record.fields[name])) return;
    for (const lookup of [...this.lookups]) if (lookup.name === name) lookup.end();
  }

  private noteEdit(): void {
    for (const record of lineageOf(this.record)) record._input.editCount++;
    this.changed();
  }

  private changed(): void {
    this.record.model.inputs.update(this);
  }
}

/** A record, then the record whose line it is, and so on. */
export function lineageOf(record: Record): Record[] {
  return record._parent ? [record, ...lineageOf(record._parent._parent)] : [record];
}

/** Shows text that has no input left to stay in, so that it can be copied. */
export function reportUnentered(notification: Record["model"]["notification"], texts: string[]): void {
  const shown = texts.filter((text) => text.trim());
  if (shown.length)
    notification.add(shown.join(" · "), { title: _t("This was not entered"), type: "warning", sticky: true });
}

import { onWillDestroy, useEnv } from "@odoo/owl";
import type { TypedText } from "@web/core/autocomplete/typed_text";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { Deferred } from "@web/core/utils/concurrency";
import { reportUnentered, type Draft, type RecordInput } from "@web/model/relational_model/record_input";
import type { RelationalRecord } from "./standard_field_props";

/** What `Field` tells the components inside it. */
export interface EnclosingField {
  props: { record: RelationalRecord; name: string };
}

interface Options {
  isToMany: boolean;
  /** Finds what text stands for that was left without a choice. Gives a function that chooses it, if it is clear. */
  resolve(text: string): Promise<(() => unknown) | undefined>;
  /** The text was erased. */
  clear(): unknown;
  /** The text of the value that the field holds. */
  getValue(): string;
}

const SOURCE = "relation";
/** A service that an addon got from `useService` never answers a destroyed component, and a save must not wait for ever. */
const PATIENCE_AFTER_DESTROY = 20_000;

/** The text of a many2one or of tags, kept as its record's draft. A search for it is one of the record's lookups. */
export class RelationText implements TypedText {
  /** Rejects some time after the component is gone. */
  readonly abandoned = new Deferred<never>();

  constructor(
    private field: EnclosingField,
    private options: Options,
  ) {
    this.abandoned.catch(() => {});
  }

  private get draft(): Draft | undefined {
    const { record, name } = this.field.props;
    return record._input.draftOf(name);
  }

  get text(): string | undefined {
    return this.draft?.text;
  }

  get isTyping(): boolean {
    return this.draft !== undefined && this.draft.state !== "sent";
  }

  type(text: string): void {
    const { record, name } = this.field.props;
    this.typeIn(record._input, name, text);
  }

  private typeIn(input: RecordInput, name: string, text: string): Draft {
    return input.type(name, { text, source: SOURCE, handOver: (draft) => this.handOver(input, name, draft) });
  }

  drop(): void {
    const { record, name } = this.field.props;
    record._input.forget(name);
  }

  watch(callback: () => void): () => void {
    const { bus } = this.field.props.record.model;
    bus.addEventListener("INPUT_CHANGED", callback);
    return () => bus.removeEventListener("INPUT_CHANGED", callback);
  }

  commit(): Promise<void> {
    const { record, name } = this.field.props;
    return record._input.commit(name);
  }

  take<Answer>(search: Promise<Answer>, choose: (answer: Answer) => unknown): Promise<unknown> {
    const { record, name } = this.field.props;
    const { draft } = this;
    const lookUp = () => this.lookUp(record._input, name, draft, search, choose);
    if (!draft) return lookUp();
    if (!this.options.isToMany) return record._input.commit(name, lookUp);
    // The input is free for the next tag at once.
    record._input.forget(name);
    return lookUp();
  }

  /** Text that was left with no choice made stands for the one record that it names. Otherwise it is invalid. */
  private handOver(input: RecordInput, name: string, draft: Draft): unknown {
    const { resolve, clear, getValue } = this.options;
    const text = draft.text.trim();
    if (text === getValue().trim() && !input.record.model.mutex.isLocked) return undefined;
    if (!text) return clear();
    return this.lookUp(input, name, draft, resolve(text), (choose) =>
      choose ? Promise.resolve(choose()) : false,
    );
  }

  /** `choose` gives false when there is nothing to choose. Then, or if anything fails, the text comes back. */
  private async lookUp<Answer>(
    input: RecordInput,
    name: string,
    draft: Draft | undefined,
    search: Promise<Answer>,
    choose: (answer: Answer) => unknown,
  ): Promise<void> {
    const giveBack = () => {
      if (!draft || input.refuse(name, draft)) return;
      if (input.draftOf(name)) reportUnentered(input.record.model.notification, [draft.text]);
      else input.refuse(name, this.typeIn(input, name, draft.text));
    };
    const { failedLookups } = input.record.model.inputs;
    try {
      await input.lookUp(name, Promise.race([search, this.abandoned]), (answer) => {
        const choice = choose(answer);
        return choice === false ? giveBack() : choice;
      });
    } catch (error) {
      // If only the onchange failed, the record already has the value, so the text does not come back.
      if (input.record.model.inputs.failedLookups !== failedLookups) giveBack();
      throw error;
    }
  }
}

/** Gives nothing when the component is not the input of a relational field, as in a domain's editor. */
export function useRelationText(resModel: string, options: Options): RelationText | undefined {
  const { enclosingField: field } = useEnv() as { enclosingField?: EnclosingField };
  if (!field) return undefined;
  const { record, name } = field.props;
  const { relation, type } = record.fields[name];
  if (relation !== resModel && type !== "reference") return undefined;
  const text = new RelationText(field, options);
  onWillDestroy(() => {
    const giveUp = () => text.abandoned.reject(new Error(_t("The search got no answer.")));
    if (field.props.record._input.runningLookups.length) browser.setTimeout(giveUp, PATIENCE_AFTER_DESTROY);
  });
  return text;
}

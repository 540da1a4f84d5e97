import { onWillRender, toRaw, useComponent, useEffect, useRef } from "@odoo/owl";
import { useBus, useRefListener, type Ref } from "@web/core/utils/hooks";
import type { Draft, RecordInput } from "@web/model/relational_model/record_input";
import type { FieldProps } from "./field_base";
import type { RelationalRecord } from "./standard_field_props";

export interface InputFieldOptions {
  /** The text to show for the record's value. */
  getValue(): string;
  /** Throws when the text is not a value. */
  parse?(text: string): unknown;
  refName?: string;
  ref?: Ref<HTMLInputElement>;
  fieldName?: string;
}

/** How the text of an element is read and written. */
export interface TextAccess<El> {
  read(element: El): string;
  write(element: El, text: string): void;
}

const inputCounts = new WeakMap<object, number>();

/** A name for this input that is the same after its component has been destroyed and made again. */
function nameInput(component: object): string {
  const count = (inputCounts.get(component) ?? 0) + 1;
  inputCounts.set(component, count);
  return `${component.constructor.name}/${count}`;
}

/**
 * Ties an editable element to its field. What is typed becomes the record's draft at once (see `record_input.ts`),
 * and the element shows that draft, or else the record's value.
 */
export function useDraft<El extends HTMLElement>(
  ref: Ref<El>,
  { read, write }: TextAccess<El>,
  options: Pick<InputFieldOptions, "getValue" | "parse" | "fieldName">,
) {
  const component = useComponent() as unknown as { props: FieldProps };
  const source = nameInput(component);
  const nameOf = () => options.fieldName ?? component.props.name;
  /** The draft that was typed in this very element. It is on screen already, so it is not written back. */
  let typed: { draft: Draft; element: El } | undefined;
  /** What the element held when it was last seen. */
  let seenText: string | undefined;

  function show() {
    const element = ref.el;
    if (!element) return;
    const draft = component.props.record._input.draftOf(nameOf());
    if (draft && draft === typed?.draft && element === typed.element) return;
    const text = draft?.source === source ? draft.text : options.getValue();
    if (read(element) !== text) write(element, text);
    seenText = read(element);
  }

  function handOver(record: RelationalRecord, name: string, draft: Draft): unknown {
    // An addon may have rewritten the text after its `input` event, as a mask does.
    const text = draft === typed?.draft && typed.element.isConnected ? read(typed.element) : draft.text;
    let value: unknown;
    try {
      value = options.parse ? options.parse(text) : text;
    } catch {
      return record._input.refuse(name, draft);
    }
    // While an answer is on its way, the value that is shown may be about to change.
    const isSettled = record.id === component.props.record.id && !record.model.mutex.isLocked;
    if (isSettled && text === options.getValue()) return record.resetFieldValidity(name);
    return record.update({ [name]: value });
  }

  function onInput() {
    const element = ref.el;
    if (!element) return;
    const { record } = component.props;
    const name = nameOf();
    seenText = read(element);
    const draft = record._input.type(name, {
      text: seenText,
      source,
      handOver: (own) => handOver(record, name, own),
    });
    typed = { draft, element };
  }

  function commit(): Promise<void> {
    return component.props.record._input.commit(nameOf());
  }

  /** A script may set the text and send `change` alone. */
  function onChange(): Promise<void> {
    if (ref.el && read(ref.el) !== seenText) onInput();
    return commit();
  }

  useBus<RecordInput>(component.props.record.model.bus, "INPUT_CHANGED", ({ detail: input }) => {
    const isOurs = input.record.id === toRaw(component.props.record).id;
    if (isOurs && !input.draftOf(nameOf())) show();
  });
  // Read while rendering, so that the component follows the value even when its template does not show it.
  onWillRender(() => {
    if (!component.props.readonly) options.getValue();
  });
  useEffect(show);
  return { onInput, onChange, commit };
}

const VALUE: TextAccess<HTMLInputElement> = {
  read: (input) => input.value,
  write: (input, text) => {
    input.value = text;
  },
};

/** Ties an `<input>` or a `<textarea>` to its field. Nothing overwrites text that the record has not taken. */
export function useInputField(options: InputFieldOptions): Ref<HTMLInputElement> {
  const input = options.ref ?? useRef<HTMLInputElement>(options.refName ?? "input");
  const { onInput, onChange, commit } = useDraft(input, VALUE, options);
  useRefListener(input, "input", onInput);
  useRefListener(input, "change", () => void onChange());
  useRefListener(input, "blur", () => void commit());
  return input;
}

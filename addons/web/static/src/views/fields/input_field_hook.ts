import { onWillRender, useComponent, useEffect, useRef } from "@odoo/owl";
import { useBus, useRefListener, type Ref } from "@web/core/utils/hooks";
import type { FieldProps } from "./field_base";

export interface InputFieldOptions {
  /** The text to show for the record's value. */
  getValue(): string;
  /** Throws when the text is not a value. */
  parse?(text: string): unknown;
  refName?: string;
  ref?: Ref<HTMLInputElement>;
  fieldName?: string;
}

/**
 * Ties an input to its field. While the input holds text that the record has not taken, because it is
 * being typed, is on its way or cannot be parsed, nothing overwrites that text.
 */
export function useInputField(options: InputFieldOptions): Ref<HTMLInputElement> {
  const component = useComponent() as unknown as { props: FieldProps };
  const input = options.ref ?? useRef<HTMLInputElement>(options.refName ?? "input");
  const { bus } = component.props.record.model;
  const nameOf = () => options.fieldName ?? component.props.name;
  let [isTyping, isUnparsable, updating] = [false, false, 0];
  let sentText: string | undefined;

  function show() {
    isUnparsable &&= component.props.record.isFieldInvalid(nameOf());
    if (!input.el || isTyping || isUnparsable || updating) return;
    const text = options.getValue();
    if (input.el.value !== text) input.el.value = text;
  }

  async function commit() {
    const { record } = component.props;
    const text = input.el?.value ?? "";
    isTyping = false;
    // Enter hands the text over, and the browser's `change` follows while it is still on its way.
    if (updating && text === sentText) return;
    [sentText, isUnparsable] = [text, false];
    let value: unknown;
    try {
      value = options.parse ? options.parse(text) : text;
    } catch {
      isUnparsable = true;
      record.setInvalidField(nameOf());
    }
    updating++;
    try {
      if (isUnparsable) return;
      if (text === options.getValue() && updating === 1) record.resetFieldValidity(nameOf());
      else await record.update({ [nameOf()]: value });
    } finally {
      updating--;
      bus.trigger("FIELD_IS_DIRTY", isTyping);
      show();
    }
  }

  useRefListener(input, "input", () => {
    isTyping = true;
    bus.trigger("FIELD_IS_DIRTY", true);
  });
  useRefListener(input, "change", () => void commit());
  useRefListener(input, "blur", () => void (isTyping && commit()));
  useBus<{ proms: unknown[] }>(
    bus,
    "NEED_LOCAL_CHANGES",
    ({ detail }) => isTyping && input.el && detail.proms.push(commit()),
  );
  // Read while rendering, so that the component follows the value even when its template does not show it.
  onWillRender(() => {
    if (!component.props.readonly) void [options.getValue(), component.props.record.isFieldInvalid(nameOf())];
  });
  useEffect(show);
  return input;
}

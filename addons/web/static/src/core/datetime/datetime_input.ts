import { Component, useEffect, useExternalListener, useRef, useState } from "@odoo/owl";
import type { DateTime } from "luxon";
import { formatDate, formatDateTime, parseDate, parseDateTime } from "../l10n/dates";
import { usePosition } from "../position/position_hook";
import type { Ref } from "../utils/hooks";
import { optional, type PropsOf } from "../utils/props";
import { DateTimePicker } from "./datetime_picker";

/** Opens and closes the picker beside an input. Its template is `web.DateTimePicker.beside`. */
export function usePickerBeside(
  input: Ref,
  type: () => string | undefined,
  onPick: (value: DateTime) => unknown,
) {
  const state = useState({ isOpen: false });
  const panel = useRef("picker");
  usePosition("picker", () => input.el, { position: "bottom-start" });
  const close = () => {
    if (panel.el?.contains(document.activeElement)) input.el?.focus();
    state.isOpen = false;
  };
  for (const name of ["pointerdown", "focusin"]) {
    useExternalListener(
      window,
      name,
      ({ target }) => target === input.el || panel.el?.contains(target as Node) || close(),
      true,
    );
  }
  return {
    state,
    close,
    open: () => {
      state.isOpen = true;
    },
    onSelect(value: DateTime) {
      if (type() === "date") close();
      return onPick(value);
    },
    /**
     * The Down key opens the picker, and a second press moves into it. Escape closes the picker, and not the
     * dialog or row around it.
     */
    onKeydown(event: KeyboardEvent) {
      const isInInput = event.target === input.el;
      if (isInInput && event.key === "ArrowDown") {
        panel.el?.querySelector<HTMLElement>("[tabindex='0']")?.focus();
        state.isOpen = true;
      } else if (
        state.isOpen &&
        (event.key === "Escape" || (isInInput && ["Enter", "Tab"].includes(event.key)))
      )
        close();
      else if (isInInput) return;
      if (!isInInput || !["Enter", "Tab"].includes(event.key)) event.stopPropagation();
    },
  };
}

type Change = (value: DateTime | false) => unknown;

const props = {
  ...DateTimePicker.props,
  format: optional(String),
  onChange: optional<Change>(Function),
  onApply: optional<Change>(Function),
};

export class DateTimeInput extends Component<PropsOf<typeof props>> {
  static template = "web.DateTimeInput";
  static components = { DateTimePicker };
  static props = props;
  static defaultProps = { type: "datetime" };

  inputRef = useRef<HTMLInputElement>("input");
  picker = usePickerBeside(
    this.inputRef,
    () => this.props.type,
    (value) => this.apply(value),
  );

  setup() {
    useEffect(
      () => this.show(this.props.value ?? false),
      () => [Number(this.props.value) || 0],
    );
  }

  get pickerProps() {
    const { value, type, minDate, maxDate } = this.props;
    return { value, type, minDate, maxDate };
  }

  private show(value: DateTime | false) {
    this.inputRef.el!.value = (this.props.type === "date" ? formatDate : formatDateTime)(value, this.props);
  }

  private apply(value: DateTime | false) {
    this.show(value);
    this.props.onChange?.(value);
    this.props.onApply?.(value);
  }

  onTextChange() {
    let value: DateTime | false;
    try {
      value = (this.props.type === "date" ? parseDate : parseDateTime)(this.inputRef.el!.value, this.props);
    } catch {
      return this.show(this.props.value ?? false);
    }
    this.apply(value);
  }
}

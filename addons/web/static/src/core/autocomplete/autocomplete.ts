import { Component, useEffect, useState } from "@odoo/owl";
import { usePosition } from "../position/position_hook";
import { KeepLast } from "../utils/concurrency";
import { uniqueId } from "../utils/functions";
import { useForwardRefToParent, type Ref } from "../utils/hooks";
import { optional, required, type PropsOf } from "../utils/props";
import { useDebounced, type Limited } from "../utils/timing";

export interface AutoCompleteOption {
  label: string;
  classList?: string;
  unselectable?: boolean;
  [detail: string]: unknown;
}

export interface AutoCompleteSource {
  options: AutoCompleteOption[] | ((request: string) => AutoCompleteOption[] | Promise<AutoCompleteOption[]>);
  optionTemplate?: string;
  placeholder?: string;
}

type InputCallback = (input: { inputValue: string }) => unknown;

const props = {
  value: optional<string>(),
  id: optional<string>(),
  sources: required<AutoCompleteSource[]>(Array),
  placeholder: optional<string>(),
  ariaLabel: optional<string>(),
  /** Highlights the first option, so that Enter or Tab takes it. */
  autoSelect: optional(Boolean),
  resetOnSelect: optional(Boolean),
  autofocus: optional(Boolean),
  onSelect: required<(option: AutoCompleteOption, params: { input: HTMLInputElement }) => unknown>(Function),
  onInput: optional<InputCallback>(Function),
  /** The person left text that is not one of the options. */
  onChange: optional<InputCallback>(Function),
  onBlur: optional<InputCallback>(Function),
  onCancel: optional<() => void>(Function),
  "*": optional(),
};

export class AutoComplete extends Component<PropsOf<typeof props>> {
  static template = "web.AutoComplete";
  static props = props;
  static timeout = 200;
  declare state: { open: boolean; active: number };
  declare inputRef: Ref<HTMLInputElement>;
  sources: (Omit<AutoCompleteSource, "options"> & { options: AutoCompleteOption[] })[] = [];
  listId = uniqueId("autocomplete_");
  declare private searchSoon: Limited<[], Promise<void>>;
  private keepLast = new KeepLast();
  private isTyping = false;
  /** The options on show are not yet those of the text. */
  private isStale = false;

  setup() {
    this.state = useState({ open: false, active: -1 });
    this.inputRef = useForwardRefToParent("input");
    this.searchSoon = useDebounced(() => this.open(), (this.constructor as typeof AutoComplete).timeout);
    usePosition("sourcesList", () => this.inputRef.el, { position: "bottom-fit" });
    useEffect(
      () => void (this.isTyping || this.showValue()),
      () => [this.props.value],
    );
    useEffect(
      () => void (this.props.autofocus && this.inputRef.el?.focus()),
      () => [],
    );
    useEffect(
      () =>
        void document
          .getElementById(`${this.listId}_${this.state.active}`)
          ?.scrollIntoView({ block: "nearest" }),
    );
  }

  get options(): AutoCompleteOption[] {
    return this.sources.flatMap(({ options }) => options.filter((option) => !option.unselectable));
  }

  private showValue(text = this.props.value ?? "") {
    this.isTyping = false;
    if (this.inputRef.el) this.inputRef.el.value = text;
  }

  async open() {
    const request = this.isTyping ? this.inputRef.el!.value.trim() : "";
    const loading = this.props.sources.map(async ({ options, ...source }) => ({
      ...source,
      options: typeof options === "function" ? await options(request) : options,
    }));
    this.sources = await this.keepLast.add(Promise.all(loading));
    this.isStale = this.isTyping && this.inputRef.el?.value.trim() !== request;
    Object.assign(this.state, { open: true, active: this.props.autoSelect && this.options.length ? 0 : -1 });
    this.render();
  }

  close() {
    this.searchSoon.cancel();
    void this.keepLast.add(undefined);
    this.state.open = false;
  }

  selectOption(option: AutoCompleteOption) {
    if (option.unselectable) return;
    this.close();
    this.showValue(this.props.resetOnSelect ? "" : undefined);
    return this.props.onSelect(option, { input: this.inputRef.el! });
  }

  onInput() {
    this.isTyping = this.isStale = true;
    this.props.onInput?.({ inputValue: this.inputRef.el!.value });
    void this.searchSoon();
  }

  onInputClick() {
    return this.state.open ? this.close() : this.open();
  }

  /** Clearing the text needs no option, so it counts at once. */
  onInputChange() {
    if (!this.isTyping || this.inputRef.el?.value) return;
    this.isTyping = false;
    this.props.onChange?.({ inputValue: "" });
  }

  onInputBlur() {
    const inputValue = this.inputRef.el?.value ?? "";
    this.close();
    if (this.isTyping) this.props.onChange?.({ inputValue });
    this.props.onBlur?.({ inputValue });
    this.isTyping = false;
  }

  async onInputKeydown(event: KeyboardEvent) {
    const { state } = this;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const hasText = this.isTyping && this.inputRef.el!.value.trim() !== "";
    const isPending = hasText && this.isStale && this.props.autoSelect;
    const takes =
      event.key === "Enter"
        ? isPending || (state.open && state.active >= 0)
        : event.key === "Tab" && hasText && this.props.autoSelect;
    if (!step && !takes && !(event.key === "Escape" && (state.open || this.isTyping))) return;
    if (event.key !== "Tab" || isPending) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (step && !state.open) await this.open();
    else if (step)
      state.active = (Math.max(state.active, -step) + step + this.options.length) % this.options.length;
    else if (takes) {
      this.searchSoon.cancel();
      if (isPending) await this.open();
      if (this.options[state.active]) await this.selectOption(this.options[state.active]);
    } else {
      this.close();
      this.showValue();
      this.props.onCancel?.();
    }
  }
}

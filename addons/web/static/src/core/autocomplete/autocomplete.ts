import { Component, useEffect, useState } from "@odoo/owl";
import { usePosition } from "../position/position_hook";
import { KeepLast } from "../utils/concurrency";
import { uniqueId } from "../utils/functions";
import { useForwardRefToParent, type Ref } from "../utils/hooks";
import { optional, required, type PropsOf } from "../utils/props";
import { useDebounced, type Limited } from "../utils/timing";
import { OwnTypedText, type TypedText } from "./typed_text";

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
  typedText: optional<TypedText>(),
  "*": optional(),
};

export class AutoComplete extends Component<PropsOf<typeof props>> {
  static template = "web.AutoComplete";
  static props = props;
  static timeout = 200;
  declare state: {
    open: boolean;
    active: number;
    /** With `resetOnSelect`, the entries that have left the input and still wait for their search. */
    waiting: string[];
  };
  declare inputRef: Ref<HTMLInputElement>;
  sources: (Omit<AutoCompleteSource, "options"> & { options: AutoCompleteOption[] })[] = [];
  listId = uniqueId("autocomplete_");
  declare private searchSoon: Limited<[], Promise<void>>;
  private keepLast = new KeepLast();
  declare private typed: TypedText;
  private lastSearch: Promise<unknown> = Promise.resolve();
  /** Whether the options on screen were found for an earlier text than the input now holds. */
  private isStale = false;

  setup() {
    this.state = useState({ open: false, active: -1, waiting: [] });
    this.typed = this.props.typedText ?? new OwnTypedText(Boolean(this.props.resetOnSelect));
    this.inputRef = useForwardRefToParent("input");
    this.searchSoon = useDebounced(() => this.open(), (this.constructor as typeof AutoComplete).timeout);
    usePosition("sourcesList", () => this.inputRef.el, { position: "bottom-fit" });
    useEffect(
      () => this.showText(),
      () => [this.props.value],
    );
    useEffect(
      () => this.typed.watch?.(() => this.showText()),
      () => [],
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

  private get isTyping(): boolean {
    return this.typed.isTyping;
  }

  private showText() {
    const input = this.inputRef.el;
    const text = this.typed.text ?? this.props.value ?? "";
    if (input && input.value !== text) input.value = text;
  }

  private loadSources(request: string): Promise<AutoComplete["sources"]> {
    const loading = this.props.sources.map(async ({ options, ...source }) => ({
      ...source,
      options: typeof options === "function" ? await options(request) : options,
    }));
    return Promise.all(loading);
  }

  async open() {
    const request = this.isTyping ? this.inputRef.el!.value.trim() : "";
    this.sources = await this.keepLast.add(this.loadSources(request));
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
    return this.take(Promise.resolve(option), this.inputRef.el!);
  }

  /**
   * Turns the typed text into the option that a search finds. If it finds none, the `TypedText` is told so,
   * and keeps the text.
   */
  private async take(search: Promise<AutoCompleteOption | undefined>, input: HTMLInputElement) {
    const taking = this.typed.take(search, (option) => {
      this.showText();
      if (!option) return false;
      return Promise.resolve(this.props.onSelect(option, { input }));
    });
    this.showText();
    try {
      return await taking;
    } finally {
      this.showText();
    }
  }

  /**
   * For an Enter that came before the options did. It picks the first one when they arrive, whatever is typed
   * or clicked meanwhile.
   */
  private async takeFirstOption() {
    const input = this.inputRef.el!;
    const request = input.value.trim();
    this.close();
    if (this.state.waiting.includes(request)) {
      this.typed.drop();
      return this.showText();
    }
    const loading = this.loadSources(request);
    // Entries are taken in the order that they were typed.
    this.lastSearch = Promise.allSettled([this.lastSearch, loading]);
    const first = this.lastSearch
      .then(() => loading)
      .then((sources) => sources.flatMap(({ options }) => options).find((option) => !option.unselectable));
    if (this.props.resetOnSelect) this.state.waiting = [...this.state.waiting, request];
    try {
      await this.take(first, input);
    } finally {
      this.state.waiting = this.state.waiting.filter((other) => other !== request);
    }
  }

  onInput() {
    this.isStale = true;
    this.typed.type(this.inputRef.el!.value);
    this.props.onInput?.({ inputValue: this.inputRef.el!.value });
    void this.searchSoon();
  }

  onInputClick() {
    return this.state.open ? this.close() : this.open();
  }

  /** Clearing the text needs no option, so it counts at once. */
  onInputChange() {
    if (!this.isTyping || this.inputRef.el?.value) return;
    this.leaveText("");
  }

  /** Text that matches no option is left on screen, for `onChange` to deal with. */
  private leaveText(inputValue: string) {
    if (!this.props.typedText) this.typed.drop();
    this.props.onChange?.({ inputValue });
  }

  onInputBlur() {
    const inputValue = this.inputRef.el?.value ?? "";
    this.close();
    // When it is the whole window that loses the focus, the person is not done with the text.
    if (this.isTyping && document.activeElement !== this.inputRef.el) this.leaveText(inputValue);
    this.props.onBlur?.({ inputValue });
  }

  async onInputKeydown(event: KeyboardEvent) {
    const { state } = this;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const hasText = this.isTyping && this.inputRef.el!.value.trim() !== "";
    const isPending = hasText && (this.isStale || !state.open) && this.props.autoSelect;
    const takes =
      event.key === "Enter"
        ? isPending || (state.open && state.active >= 0)
        : event.key === "Tab" && hasText && this.props.autoSelect;
    if (!step && !takes && !(event.key === "Escape" && (state.open || this.isTyping))) return;
    if (event.key !== "Tab") {
      event.preventDefault();
      event.stopPropagation();
    }
    if (step && !state.open) await this.open();
    else if (step)
      state.active = (Math.max(state.active, -step) + step + this.options.length) % this.options.length;
    else if (takes && isPending) await this.takeFirstOption();
    else if (takes) await (this.options[state.active] && this.selectOption(this.options[state.active]));
    else {
      this.close();
      this.typed.drop();
      this.showText();
      this.props.onCancel?.();
    }
  }
}

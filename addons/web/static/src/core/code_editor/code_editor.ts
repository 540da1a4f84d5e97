import { Component, useEffect, useRef, xml } from "@odoo/owl";
import { optional, type PropsOf } from "@web/core/utils/props";

const props = {
  value: optional(String),
  readonly: optional(Boolean),
  onChange: optional<(code: string) => unknown>(Function),
  onBlur: optional<() => unknown>(Function),
  "*": optional(),
};

/** Plain monospace text: `mode` and `theme` are accepted, and colour nothing. */
export class CodeEditor extends Component<PropsOf<typeof props>> {
  static template = xml`
    <textarea t-ref="editor" class="o_code_editor form-control font-monospace" rows="8" spellcheck="false" aria-label="Code" t-att-class="props.class"
              t-att-readonly="props.readonly"
              t-on-input="onInput" t-on-blur="() => props.onBlur?.()"/>`;
  static props = props;
  static MODES = ["js", "javascript", "xml", "qweb", "scss", "python"];
  static THEMES = ["", "monokai"];
  /** Texts that were typed, and have not come back as `value` yet. */
  private unconfirmed: string[] = [];

  setup() {
    const editor = useRef<HTMLTextAreaElement>("editor");
    useEffect(
      (value) => {
        // A slow owner gives back an earlier text, which must not replace what was typed since.
        const index = this.unconfirmed.indexOf(value);
        this.unconfirmed = index < 0 ? [] : this.unconfirmed.slice(index + 1);
        if (index < 0 && editor.el) editor.el.value = value;
      },
      () => [this.props.value ?? ""],
    );
  }

  onInput({ target }: Event) {
    const { value } = target as HTMLTextAreaElement;
    this.unconfirmed.push(value);
    this.props.onChange?.(value);
  }
}

import { Component, xml } from "@odoo/owl";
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
    <textarea class="o_code_editor form-control font-monospace" rows="8" spellcheck="false" aria-label="Code" t-att-class="props.class"
              t-att-value="props.value or ''" t-att-readonly="props.readonly"
              t-on-input="(ev) => props.onChange?.(ev.target.value)" t-on-blur="() => props.onBlur?.()"/>`;
  static props = props;
  static MODES = ["js", "javascript", "xml", "qweb", "scss", "python"];
  static THEMES = ["", "monokai"];
}

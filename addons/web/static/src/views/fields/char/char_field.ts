import { _t } from "@web/core/l10n/translation";
import type { Ref } from "@web/core/utils/hooks";
import { optional } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import { BaseField, baseFieldProps } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { formatChar } from "../formatters";
import { useInputField } from "../input_field_hook";

const props = { ...baseFieldProps, isPassword: optional(Boolean), autocomplete: optional<string>() };

export class CharField extends BaseField<string, typeof props> {
  static template = "web.CharField";
  static props = props;
  declare input: Ref<HTMLInputElement>;

  setup() {
    this.input = useInputField({ getValue: () => this.fieldValue || "", parse: (text) => this.parse(text) });
  }

  get formattedValue(): string {
    return formatChar(this.fieldValue, this.props);
  }

  get maxLength(): number | undefined {
    return this.fieldDefinition.size || undefined;
  }

  parse(text: string): string {
    return this.fieldDefinition.trim === false || this.props.isPassword ? text : text.trim();
  }
}

export const charField = {
  component: CharField,
  displayName: _t("Text"),
  supportedTypes: ["char"],
  extractProps: ({ attrs }) => ({
    isPassword: exprToBoolean(attrs.password),
    autocomplete: attrs.autocomplete,
    placeholder: attrs.placeholder,
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("char", charField);

import { _t } from "@web/core/l10n/translation";
import type { Ref } from "@web/core/utils/hooks";
import { optional } from "@web/core/utils/props";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { formatFloat, numberOptions, type FormatOptions } from "../formatters";
import { useInputField } from "../input_field_hook";
import { useNumpadDecimal } from "../numpad_decimal_hook";
import { parseFloat } from "../parsers";

const props = { ...baseFieldProps, digits: optional<number[]>(), factor: optional<number>() };

/** The other number widgets differ from it only in `parse`, `format` and the symbols around the input. */
export class FloatField extends BaseField<number, typeof props> {
  static template = "web.FloatField";
  static props = props;
  static defaultProps = { factor: 1 };
  declare inputRef: Ref<HTMLInputElement>;

  setup() {
    this.inputRef = useInputField({
      getValue: () => this.inputText,
      parse: (text) => this.parse(text),
      refName: "numpadDecimal",
    });
    useNumpadDecimal();
  }

  get value(): number {
    return this.fieldValue;
  }

  get formatOptions(): FormatOptions {
    return { ...this.props, field: this.fieldDefinition, data: this.props.record.data };
  }

  get formattedValue(): string {
    return this.format(this.formatOptions);
  }

  get inputText(): string {
    return this.format({ ...this.formatOptions, humanReadable: false, noSymbol: true });
  }

  get symbols(): { before?: string; after?: string } {
    return {};
  }

  format(options: FormatOptions): string {
    return formatFloat(this.value * (this.props.factor ?? 1), options);
  }

  parse(text: string): number {
    return parseFloat(text) / (this.props.factor ?? 1);
  }
}

export const floatField = {
  component: FloatField,
  displayName: _t("Float"),
  supportedTypes: ["float", "monetary"],
  isEmpty: () => false,
  extractProps: (info) => ({ ...numberOptions(info), placeholder: info.placeholder }),
} satisfies FieldDescriptor;

fieldRegistry.add("float", floatField);

import { _t } from "@web/core/l10n/translation";
import { clamp } from "@web/core/utils/numbers";
import { optional } from "@web/core/utils/props";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { formatFloat } from "../formatters";
import { useInputField } from "../input_field_hook";
import { parseFloat, parseInteger } from "../parsers";

const props = { ...baseFieldProps, maxValue: optional<string | number>(), isEditable: optional<boolean>() };

export class ProgressBarField extends BaseField<number, typeof props> {
  static template = "web.ProgressBarField";
  static props = props;

  setup() {
    const parse = this.fieldDefinition.type === "integer" ? parseInteger : parseFloat;
    useInputField({ getValue: () => this.format(this.fieldValue), parse });
  }

  /** A number, or the name of the field that holds it. */
  get maxValue(): number {
    const { maxValue = 100, record } = this.props;
    return Number(record.data[maxValue] ?? maxValue) || 100;
  }

  get percent(): number {
    return clamp((100 * this.fieldValue) / this.maxValue, 0, 100);
  }

  format(value: number): string {
    return formatFloat(value, { trailingZeros: false });
  }
}

export const progressBarField = {
  component: ProgressBarField,
  displayName: _t("Progress Bar"),
  supportedTypes: ["integer", "float"],
  isEmpty: () => false,
  extractProps: ({ options }) => ({ maxValue: options.max_value, isEditable: options.editable }),
} satisfies FieldDescriptor;

fieldRegistry.add("progressbar", progressBarField);

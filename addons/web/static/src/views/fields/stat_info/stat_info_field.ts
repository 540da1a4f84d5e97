import { _t } from "@web/core/l10n/translation";
import { exprToBoolean } from "@web/core/utils/strings";
import { fieldRegistry } from "../field";
import { BaseField } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { formatters } from "../formatters";

export class StatInfoField extends BaseField<never> {
  static template = "web.StatInfoField";

  get formattedValue(): unknown {
    const field = this.fieldDefinition;
    return formatters.get(field.type)(this.fieldValue, { field, data: this.props.record.data });
  }
}

export const statInfoField = {
  component: StatInfoField,
  displayName: _t("Stat Info"),
  supportedTypes: ["float", "integer", "monetary"],
  isEmpty: () => false,
  extractProps: ({ string, attrs, options }) => ({
    string,
    labelField: options.label_field,
    noLabel: exprToBoolean(attrs.nolabel),
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("statinfo", statInfoField);

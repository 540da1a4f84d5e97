import { xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { exprToBoolean } from "@web/core/utils/strings";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { formatters } from "../formatters";

export class StatInfoField extends BaseField<never> {
  static template = xml`
    <span class="o_stat_info o_stat_value" t-esc="formattedValue"/>
    <span t-if="!props.noLabel" class="o_stat_text" t-esc="props.labelField ? props.record.data[props.labelField] : props.string"/>`;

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

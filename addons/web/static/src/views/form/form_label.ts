import { Component } from "@odoo/owl";
import { optional, required, type PropsOf } from "@web/core/utils/props";
import { getTooltipInfo } from "@web/views/fields/field_tooltip";
import { fieldVisualFeedback } from "../fields/field";
import type { FieldInfo } from "../fields/field_types";
import type { RelationalRecord } from "../fields/standard_field_props";

const props = {
  id: required(String),
  fieldName: required(String),
  fieldInfo: required<FieldInfo>(Object),
  record: required<RelationalRecord>(Object),
  string: optional(String),
  className: optional(String),
  "*": optional(),
};

export class FormLabel extends Component<PropsOf<typeof props>> {
  static template = "web.FormLabel";
  static props = props;

  get className(): string {
    const { fieldInfo, fieldName, record, className } = this.props;
    const { invalid, empty, readonly } = fieldVisualFeedback(fieldInfo.field, record, fieldName, fieldInfo);
    const classes = [
      className,
      invalid && "o_field_invalid",
      empty && "o_form_label_empty",
      readonly && "o_form_label_readonly",
    ];
    return classes.filter(Boolean).join(" ");
  }

  get tooltipHelp(): string {
    const { fieldInfo, fieldName, record } = this.props;
    return fieldInfo.help ?? record.fields[fieldName].help ?? "";
  }

  get hasTooltip(): boolean {
    return Boolean(odoo.debug || this.tooltipHelp);
  }

  get tooltipInfo(): string {
    const { record, fieldName, fieldInfo } = this.props;
    return getTooltipInfo({
      resModel: record.resModel,
      field: record.fields[fieldName],
      fieldInfo: { ...fieldInfo, help: this.tooltipHelp },
    });
  }
}

import { xml } from "@odoo/owl";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { DateTimeField } from "./datetime_field";

/** Two dates side by side: the field's own, and the one that its options name. */
export class DateRangeField extends BaseField {
  static template = xml`
    <div class="d-flex align-items-baseline gap-2">
      <t t-foreach="props.names" t-as="name" t-key="name">
        <i t-if="!name_first" class="fa fa-long-arrow-right"/>
        <DateTimeField name="name" record="props.record" readonly="props.readonly" id="name === props.name ? props.id : undefined"/>
      </t>
    </div>`;
  static components = { DateTimeField };
}

export const dateRangeField = {
  component: DateRangeField,
  supportedTypes: ["date", "datetime"],
  fieldDependencies: ({ type, options }) =>
    [options.start_date_field, options.end_date_field]
      .filter(Boolean)
      .map((name) => ({ name, type, readonly: false })),
  extractProps: ({ name, options }) => ({
    names: [options.start_date_field, name, options.end_date_field].filter(Boolean),
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("daterange", dateRangeField);

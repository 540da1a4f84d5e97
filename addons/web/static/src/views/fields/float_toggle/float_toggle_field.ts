import { xml } from "@odoo/owl";
import { optional } from "@web/core/utils/props";
import { fieldRegistry } from "../field";
import type { FieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { floatField, FloatField } from "../float/float_field";
import { numberOptions } from "../formatters";

const props = { ...FloatField.props, range: optional<number[]>(Array) };

/** Each click takes the next value of its range. */
export class FloatToggleField extends FloatField {
  static template = xml`<button type="button" class="btn btn-secondary" t-att-id="props.id" t-att-disabled="props.readonly" t-on-click.stop="onChange" t-esc="formattedValue"/>`;
  static props = props;

  onChange() {
    const { range = [0, 0.5, 1], factor = 1 } = this.props as FieldProps<typeof props>;
    return this.writeValue(range[(range.indexOf(this.value * factor) + 1) % range.length] / factor);
  }
}

export const floatToggleField: FieldDescriptor = {
  ...floatField,
  component: FloatToggleField,
  extractProps: (info) => ({ ...numberOptions(info), range: info.options.range }),
};

fieldRegistry.add("float_toggle", floatToggleField);

import { xml } from "@odoo/owl";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

export class ColorField extends BaseField<string> {
  static template = xml`
    <input type="color" class="form-control form-control-color p-0 border-0" t-att-id="props.id" t-att-aria-label="ariaLabel"
           t-att-value="fieldValue or '#ffffff'" t-att-disabled="props.readonly"
           t-on-click.stop="() => {}" t-on-change="(ev) => this.writeValue(ev.target.value)"/>`;
}

export const colorField = {
  component: ColorField,
  supportedTypes: ["char"],
  extractProps: (_info, { readonly }) => ({ readonly }),
} satisfies FieldDescriptor;

fieldRegistry.add("color", colorField);

import { xml } from "@odoo/owl";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import { formatJson } from "../formatters";

/** Also shows any type that has no widget of its own. */
export class JsonField extends BaseField {
  static template = xml`<span t-esc="formattedValue"/>`;

  get formattedValue(): string {
    return formatJson(this.fieldValue);
  }
}

export const jsonField = { component: JsonField, supportedTypes: ["json"] };

fieldRegistry.add("json", jsonField);

import { xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

export class HandleField extends BaseField {
  static template = xml`<span class="o_row_handle oi oi-draggable"/>`;
}

export const handleField = {
  component: HandleField,
  displayName: _t("Handle"),
  supportedTypes: ["integer"],
  label: false,
  isEmpty: () => false,
} satisfies FieldDescriptor;

fieldRegistry.add("handle", handleField);

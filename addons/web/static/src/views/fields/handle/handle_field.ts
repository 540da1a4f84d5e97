import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { BaseField } from "../field_base";
import type { FieldDescriptor } from "../field_types";

export class HandleField extends BaseField {
  static template = "web.HandleField";
}

export const handleField = {
  component: HandleField,
  displayName: _t("Handle"),
  supportedTypes: ["integer"],
  label: false,
  isEmpty: () => false,
} satisfies FieldDescriptor;

fieldRegistry.add("handle", handleField);

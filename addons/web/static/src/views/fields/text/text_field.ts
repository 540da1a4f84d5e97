import { _t } from "@web/core/l10n/translation";
import type { Ref } from "@web/core/utils/hooks";
import { fieldRegistry } from "../field";
import { BaseField } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { useInputField } from "../input_field_hook";

export class TextField extends BaseField<string> {
  static template = "web.TextField";
  declare textareaRef: Ref<HTMLInputElement>;

  setup() {
    this.textareaRef = useInputField({ getValue: () => this.fieldValue || "", refName: "textarea" });
  }
}

export const textField = {
  component: TextField,
  displayName: _t("Multiline Text"),
  supportedTypes: ["text", "char", "html"],
  extractProps: ({ attrs }) => ({ placeholder: attrs.placeholder, rowCount: attrs.rows }),
} satisfies FieldDescriptor;

fieldRegistry.add("text", textField).add("text_emojis", textField);
for (const name of ["ace", "code"])
  fieldRegistry.add(name, { ...textField, additionalClasses: ["o_field_text", "font-monospace"] });

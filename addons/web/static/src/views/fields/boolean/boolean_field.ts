import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";

export class BooleanField extends BaseField<boolean> {
  static template = "web.BooleanField";
  static components = { CheckBox };

  boxClass?: string;

  onChange(checked: boolean) {
    return this.writeValue(checked);
  }
}

export const booleanField = {
  component: BooleanField,
  displayName: _t("Checkbox"),
  supportedTypes: ["boolean"],
  isEmpty: () => false,
};

fieldRegistry.add("boolean", booleanField);

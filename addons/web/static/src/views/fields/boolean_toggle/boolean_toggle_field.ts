import { _t } from "@web/core/l10n/translation";
import { booleanField, BooleanField } from "../boolean/boolean_field";
import { clickToSave } from "../click_to_save";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

export class BooleanToggleField extends BooleanField {
  static template = "web.BooleanToggleField";

  boxClass = "o_field_boolean o_boolean_toggle form-switch";

  onChange(checked: boolean) {
    return this.writeValue(checked, {
      save: Reflect.get(this.props, "autosave") && !this.props.record.isNew,
    });
  }
}

export const booleanToggleField: FieldDescriptor = {
  ...booleanField,
  component: BooleanToggleField,
  displayName: _t("Toggle"),
  extractProps: clickToSave,
};

fieldRegistry.add("boolean_toggle", booleanToggleField);

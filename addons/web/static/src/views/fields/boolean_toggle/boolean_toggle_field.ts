import { _t } from "@web/core/l10n/translation";
import { BooleanField, booleanField } from "../boolean/boolean_field";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { clickToSave } from "../click_to_save";

export class BooleanToggleField extends BooleanField {
  boxClass = "o_field_boolean o_boolean_toggle form-switch";

  onChange(checked: boolean) {
    return this.writeValue(checked, {
      save: Reflect.get(this.props, "autosave") && !this.props.record.isNew,
    });
  }
}

export class BooleanFavoriteField extends BooleanToggleField {
  static template = "web.BooleanFavoriteField";
}

export const booleanToggleField: FieldDescriptor = {
  ...booleanField,
  component: BooleanToggleField,
  displayName: _t("Toggle"),
  extractProps: clickToSave,
};

fieldRegistry.add("boolean_toggle", booleanToggleField).add("boolean_favorite", {
  ...booleanToggleField,
  component: BooleanFavoriteField,
  displayName: _t("Favorite"),
});

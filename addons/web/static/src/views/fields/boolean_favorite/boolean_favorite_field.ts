import { _t } from "@web/core/l10n/translation";
import { booleanToggleField, BooleanToggleField } from "../boolean_toggle/boolean_toggle_field";
import { fieldRegistry } from "../field";

export class BooleanFavoriteField extends BooleanToggleField {
  static template = "web.BooleanFavoriteField";
}

export const booleanFavoriteField = {
  ...booleanToggleField,
  component: BooleanFavoriteField,
  displayName: _t("Favorite"),
};

fieldRegistry.add("boolean_favorite", booleanFavoriteField);

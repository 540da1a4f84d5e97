import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { SelectionField, selectionField } from "../selection/selection_field";

export class BadgeSelectionField extends SelectionField {
  static template = "web.BadgeSelectionField";

  /** Choosing the current one again clears it. */
  onChange(key: unknown) {
    return this.choose(key === this.value && !this.props.required ? false : key);
  }
}

export const badgeSelectionField = {
  ...selectionField,
  component: BadgeSelectionField,
  displayName: _t("Badges"),
};

fieldRegistry.add("selection_badge", badgeSelectionField);

import { _t } from "@web/core/l10n/translation";
import { clickToSave } from "../click_to_save";
import { fieldRegistry } from "../field";
import { SelectionField } from "../selection/selection_field";

/** The selection's first key is "no star". */
export class PriorityField extends SelectionField {
  static template = "web.PriorityField";

  get index(): number {
    return this.options.findIndex(([key]) => key === this.value);
  }

  onStarClicked(key: unknown) {
    return this.choose(key === this.value ? this.options[0][0] : key);
  }
}

export const priorityField = {
  component: PriorityField,
  displayName: _t("Priority"),
  supportedTypes: ["selection"],
  extractProps: clickToSave,
};

fieldRegistry.add("priority", priorityField);

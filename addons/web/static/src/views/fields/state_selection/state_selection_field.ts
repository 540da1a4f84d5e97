import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { clickToSave } from "../click_to_save";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { SelectionField } from "../selection/selection_field";

export class StateSelectionField extends SelectionField {
  static template = "web.StateSelectionField";
  static components = { Dropdown, DropdownItem };
  colorPrefix = "o_status_";
  colors: Record<string, string> = { blocked: "red", done: "green" };

  get currentValue(): unknown {
    return this.value || this.options[0]?.[0];
  }

  get label(): string {
    return this.options.find(([key]) => key === this.currentValue)?.[1] ?? "";
  }

  statusColor(key: string): string {
    return this.colors[key] ? this.colorPrefix + this.colors[key] : "";
  }

  updateRecord(key: unknown) {
    return this.choose(key);
  }
}

export const stateSelectionField: FieldDescriptor = {
  component: StateSelectionField,
  displayName: _t("Label Selection"),
  supportedTypes: ["selection"],
  extractProps: (info, dynamic) => ({
    ...clickToSave(info, dynamic),
    showLabel: info.options.hide_label === false,
  }),
};

fieldRegistry.add("state_selection", stateSelectionField);

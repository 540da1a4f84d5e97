import { _t } from "@web/core/l10n/translation";
import { optional } from "@web/core/utils/props";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { SelectionField, selectionField, selectionProps } from "../selection/selection_field";

export interface StatusBarItem {
  value: string | number;
  label: string;
  isSelected: boolean;
}

const props = {
  ...selectionProps,
  visibleSelection: optional<string[]>(Array),
  isDisabled: optional(Boolean),
};

export class StatusBarField extends SelectionField<typeof props> {
  static template = "web.StatusBarField";
  static props = props;

  getAllItems(): StatusBarItem[] {
    const { visibleSelection } = this.props;
    return this.options
      .map(([value, label]) => ({ value, label, isSelected: value === this.value }))
      .filter(
        ({ value, isSelected }) =>
          isSelected || !visibleSelection || visibleSelection.includes(String(value)),
      );
  }

  async selectItem(item: StatusBarItem) {
    await this.choose(item.value);
    if (!this.props.record.isNew) await this.props.record.save();
  }
}

export const statusBarField: FieldDescriptor = {
  ...selectionField,
  component: StatusBarField,
  displayName: _t("Status"),
  extractProps: ({ attrs, options }, { domain, readonly }) => ({
    domain,
    isDisabled: !options.clickable || readonly,
    visibleSelection: attrs.statusbar_visible?.trim().split(/\s*,\s*/),
  }),
};

fieldRegistry.add("statusbar", statusBarField);

import { _t } from "@web/core/l10n/translation";
import { optional } from "@web/core/utils/props";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { formatters } from "../formatters";

const props = {
  ...baseFieldProps,
  decorations: optional<Record<string, string>>(Object),
  /** For `label_selection`: a colour by value. */
  classes: optional<Record<string, string>>(Object),
};

export class BadgeField extends BaseField<never, typeof props> {
  static template = "web.BadgeField";
  static props = props;

  get formattedValue(): unknown {
    const field = this.fieldDefinition;
    return formatters.get(field.type)(this.fieldValue, { field });
  }

  get classFromDecoration(): string {
    const { decorations = {}, classes, record } = this.props;
    const colour =
      classes?.[this.fieldValue] ??
      Object.keys(decorations).find((name) => record.evaluate(decorations[name]));
    return `text-bg-${!colour || ["muted", "default"].includes(colour) ? "secondary" : colour}`;
  }
}

export const badgeField = {
  component: BadgeField,
  displayName: _t("Badge"),
  supportedTypes: ["selection", "many2one", "char"],
  extractProps: ({ decorations, options }) => ({ decorations, classes: options.classes }),
} satisfies FieldDescriptor;

fieldRegistry.add("badge", badgeField);

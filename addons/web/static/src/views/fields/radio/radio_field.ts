import { _t } from "@web/core/l10n/translation";
import { uniqueId } from "@web/core/utils/functions";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { SelectionField, selectionField } from "../selection/selection_field";

export class RadioField extends SelectionField {
  static template = "web.RadioField";
  id = uniqueId("radio_field_");
}

export const radioField: FieldDescriptor = {
  ...selectionField,
  component: RadioField,
  displayName: _t("Radio"),
  extractProps: ({ options }, { domain }) => ({
    domain,
    orientation: options.horizontal ? "horizontal" : "vertical",
  }),
};

fieldRegistry.add("radio", radioField);

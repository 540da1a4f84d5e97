import { ColorList } from "@web/core/colorlist/colorlist";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

export class ColorPickerField extends BaseField<number> {
  static template = "web.ColorPickerField";
  static components = { ColorList, Dropdown };
}

export const colorPickerField = {
  component: ColorPickerField,
  supportedTypes: ["integer"],
  isEmpty: () => false,
} satisfies FieldDescriptor;

fieldRegistry
  .add("color_picker", colorPickerField)
  .add("kanban_color_picker", { ...colorPickerField, extractProps: () => ({ isExpanded: true }) });

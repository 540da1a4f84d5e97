import { booleanField, BooleanField } from "../boolean/boolean_field";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

export class BooleanIconField extends BooleanField {
  static template = "web.BooleanIconField";
}

export const booleanIconField: FieldDescriptor = {
  ...booleanField,
  component: BooleanIconField,
  extractProps: ({ options }) => ({ icon: options.icon ?? "fa-check-square-o" }),
};

fieldRegistry.add("boolean_icon", booleanIconField);

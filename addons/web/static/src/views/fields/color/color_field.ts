import { fieldRegistry } from "../field";
import { BaseField } from "../field_base";
import type { FieldDescriptor } from "../field_types";

export class ColorField extends BaseField<string> {
  static template = "web.ColorField";
}

export const colorField = {
  component: ColorField,
  supportedTypes: ["char"],
  extractProps: (_info, { readonly }) => ({ readonly }),
} satisfies FieldDescriptor;

fieldRegistry.add("color", colorField);

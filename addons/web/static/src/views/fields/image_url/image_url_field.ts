import { xml } from "@odoo/owl";
import { fieldRegistry } from "../field";
import { BaseField } from "../field_base";
import type { FieldDescriptor } from "../field_types";

export class ImageUrlField extends BaseField<string> {
  static template = xml`<img t-if="fieldValue" class="mw-100" loading="lazy" t-att-src="fieldValue" t-att-alt="ariaLabel" t-att-width="props.width" t-att-height="props.height"/>`;
}

export const imageUrlField: FieldDescriptor = {
  component: ImageUrlField,
  supportedTypes: ["char"],
  extractProps: ({ attrs, options }) => ({
    width: options.size?.[0] || attrs.width,
    height: options.size?.[1] || attrs.height,
  }),
};

fieldRegistry.add("image_url", imageUrlField);

import { xml } from "@odoo/owl";
import { fieldRegistry } from "../field";
import { BaseField } from "../field_base";

/** Shows a whole page, with its own styles. The sandbox keeps its scripts from running. */
export class IframeWrapperField extends BaseField {
  static template = xml`<iframe sandbox="" t-att-title="ariaLabel" t-att-srcdoc="'' + (fieldValue or '')"/>`;
}

export const iframeWrapperField = { component: IframeWrapperField, supportedTypes: ["text", "html"] };

fieldRegistry.add("iframe_wrapper", iframeWrapperField);

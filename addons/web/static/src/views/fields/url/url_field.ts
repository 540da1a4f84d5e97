import { _t } from "@web/core/l10n/translation";
import { optional } from "@web/core/utils/props";
import { isSafeUrl } from "@web/core/utils/urls";
import { BaseField, baseFieldProps } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { useInputField } from "../input_field_hook";

const props = { ...baseFieldProps, text: optional<string>(), websitePath: optional<boolean>() };

export class UrlField extends BaseField<string, typeof props> {
  static template = "web.UrlField";
  static props = props;
  linkIcon = "fa-globe";

  setup() {
    useInputField({ getValue: () => this.fieldValue || "", parse: (text) => text.trim() });
  }

  /** Empty for an address that would run a script. */
  get formattedHref(): string {
    const address = this.fieldValue || "";
    if (!address || !isSafeUrl(address)) return "";
    return this.props.websitePath || /^(\w+:\/\/|\/)/.test(address) ? address : `http://${address}`;
  }
}

export const urlField: FieldDescriptor = {
  component: UrlField,
  displayName: _t("URL"),
  supportedTypes: ["char"],
  extractProps: ({ attrs, options }) => ({
    text: attrs.text,
    websitePath: options.website_path,
    placeholder: attrs.placeholder,
  }),
};

export class FormUrlField extends UrlField {
  static template = "web.FormUrlField";
}

export const formUrlField: FieldDescriptor = { ...urlField, component: FormUrlField };

fieldRegistry.add("url", urlField).add("form.url", formUrlField);

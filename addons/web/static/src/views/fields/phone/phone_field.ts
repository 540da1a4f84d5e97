import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { urlField, UrlField } from "../url/url_field";

export class PhoneField extends UrlField {
  static template = "web.PhoneField";

  get formattedHref(): string {
    return this.fieldValue ? `tel:${this.fieldValue.replace(/\s/g, "")}` : "";
  }
}

export const phoneField = { ...urlField, component: PhoneField, displayName: _t("Phone") };

export class FormPhoneField extends PhoneField {
  static template = "web.FormPhoneField";
}

export const formPhoneField = { ...phoneField, component: FormPhoneField };

fieldRegistry.add("phone", phoneField).add("form.phone", formPhoneField);

import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { UrlField, urlField } from "../url/url_field";

export class PhoneField extends UrlField {
  static template = "web.PhoneField";

  linkIcon = "fa-phone";

  get formattedHref(): string {
    return this.fieldValue ? `tel:${this.fieldValue.replace(/\s/g, "")}` : "";
  }
}

export const phoneField = { ...urlField, component: PhoneField, displayName: _t("Phone") };

fieldRegistry.add("phone", phoneField);

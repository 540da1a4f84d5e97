import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { urlField, UrlField } from "../url/url_field";

export class EmailField extends UrlField {
  static template = "web.EmailField";

  linkIcon = "fa-envelope";

  get formattedHref(): string {
    return this.fieldValue ? `mailto:${this.fieldValue}` : "";
  }
}

export const emailField = { ...urlField, component: EmailField, displayName: _t("Email") };

export class FormEmailField extends EmailField {
  static template = "web.FormEmailField";
}

export const formEmailField = { ...emailField, component: FormEmailField };

fieldRegistry.add("email", emailField).add("form.email", formEmailField);

import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { FloatField, floatField } from "../float/float_field";
import { formatInteger, type FormatOptions } from "../formatters";
import { parseInteger } from "../parsers";

export class IntegerField extends FloatField {
  static template = "web.IntegerField";

  format(options: FormatOptions): string {
    return formatInteger(this.value, options);
  }

  parse(text: string): number {
    return parseInteger(text);
  }
}

export const integerField = {
  ...floatField,
  component: IntegerField,
  displayName: _t("Integer"),
  supportedTypes: ["integer"],
};

fieldRegistry.add("integer", integerField).add("many2one_reference", integerField);

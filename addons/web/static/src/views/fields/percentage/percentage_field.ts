import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { FloatField, floatField } from "../float/float_field";
import { formatPercentage, type FormatOptions } from "../formatters";
import { parsePercentage } from "../parsers";

export class PercentageField extends FloatField {
  static template = "web.PercentageField";

  get symbols() {
    return { after: "%" };
  }

  format(options: FormatOptions): string {
    return formatPercentage(this.value, options);
  }

  parse(text: string): number {
    return parsePercentage(text);
  }
}

export const percentageField = { ...floatField, component: PercentageField, displayName: _t("Percentage") };

fieldRegistry.add("percentage", percentageField);

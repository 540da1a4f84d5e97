import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { FloatField, floatField } from "../float/float_field";
import { currencyIdOf, formatMonetary, type FormatOptions } from "../formatters";
import { parseMonetary } from "../parsers";

export class MonetaryField extends FloatField {
  static template = "web.MonetaryField";

  get currency() {
    return getCurrency(currencyIdOf(this.formatOptions));
  }

  get symbols() {
    const { currency } = this;
    return currency && !this.formatOptions.noSymbol ? { [currency.position]: currency.symbol } : {};
  }

  format(options: FormatOptions): string {
    return formatMonetary(this.value, options);
  }

  parse(text: string): number {
    return parseMonetary(text);
  }
}

export const monetaryField = { ...floatField, component: MonetaryField, displayName: _t("Monetary") };

fieldRegistry.add("monetary", monetaryField);

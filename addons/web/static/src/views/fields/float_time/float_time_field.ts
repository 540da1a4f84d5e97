import { _t } from "@web/core/l10n/translation";
import { fieldRegistry } from "../field";
import { FloatField, floatField } from "../float/float_field";
import { formatFloatTime, type FormatOptions } from "../formatters";
import { parseFloatTime } from "../parsers";

export class FloatTimeField extends FloatField {
  static template = "web.FloatTimeField";

  format(options: FormatOptions): string {
    return formatFloatTime(this.value, options);
  }

  parse(text: string): number {
    return parseFloatTime(text);
  }
}

export const floatTimeField = { ...floatField, component: FloatTimeField, displayName: _t("Time") };

fieldRegistry.add("float_time", floatTimeField);

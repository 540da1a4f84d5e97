import { htmlEscape, markup } from "@odoo/owl";
import { formatCurrency } from "@web/core/currency";
import { formatDate, formatDateTime } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { humanSize, isBinarySize } from "@web/core/utils/binary";
import { formatFloat as formatNumber, type FloatOptions } from "@web/core/utils/numbers";
import type { Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import type { FieldDefinition } from "@web/model/types";
import type { FieldInfo } from "./field_types";

export { formatDate, formatDateTime };

export interface FormatOptions extends FloatOptions {
  field?: Partial<FieldDefinition>;
  /** The record's values, where a monetary finds its currency. */
  data?: Values;
  currencyId?: number | false;
  currencyField?: string;
  noSymbol?: boolean;
  selection?: FieldDefinition["selection"];
  isPassword?: boolean;
  escape?: boolean;
  factor?: number;
  displaySeconds?: boolean;
  noLeadingZeroHour?: boolean;
}

export type Formatter = ((value: never, options?: FormatOptions) => unknown) & {
  /** Reads, from a field's node, the options that the formatter takes. */
  extractOptions?(info: Pick<FieldInfo, "attrs" | "options">): FormatOptions;
};

type Amount = number | false | null | undefined;

const isBlank = (value: Amount): value is false | null | undefined => typeof value !== "number";

export function numberOptions({ attrs, options }: Pick<FieldInfo, "attrs" | "options">): FormatOptions {
  return {
    digits: attrs.digits ? JSON.parse(attrs.digits) : options.digits,
    humanReadable: Boolean(options.human_readable),
    decimals: options.decimals,
    currencyField: options.currency_field,
    noSymbol: options.no_symbol,
    factor: options.factor,
    displaySeconds: options.displaySeconds,
    ...(options.enable_formatting === false && { thousandsSep: "" }),
  };
}

export function formatChar(value: string | false, options: FormatOptions = {}): string {
  return options.isPassword ? "*".repeat((value || "").length) : value || "";
}
formatChar.extractOptions = ({ attrs }: Pick<FieldInfo, "attrs">) => ({
  isPassword: exprToBoolean(attrs.password),
});

export const formatText = (value: string | false) => (value ? String(value) : "");
export const formatJson = (value: unknown) => (value ? JSON.stringify(value) : "");
export const formatBinary = (value: string | false) => {
  if (!value) return "";
  return isBinarySize(value) ? value : humanSize(value.length * 0.75);
};

export function formatBoolean(value: boolean) {
  const label = htmlEscape(value ? _t("Yes") : _t("No"));
  return markup(
    `<input type="checkbox" class="form-check-input" disabled aria-label="${label}"${value ? " checked" : ""}/>`,
  );
}

export function formatFloat(value: Amount, options: FormatOptions = {}): string {
  return isBlank(value)
    ? ""
    : formatNumber(value, { ...options, digits: options.digits ?? options.field?.digits });
}

export function formatInteger(value: Amount, options: FormatOptions = {}): string {
  return isBlank(value) ? "" : formatNumber(value, { ...options, digits: [0, 0] });
}

export function formatFloatFactor(value: Amount, options: FormatOptions = {}): string {
  return isBlank(value) ? "" : formatFloat(value * (options.factor ?? 1), options);
}

/** 1.5 hours is `01:30`. */
export function formatFloatTime(value: Amount, options: FormatOptions = {}): string {
  if (isBlank(value)) return "";
  const seconds = options.displaySeconds
    ? Math.round(Math.abs(value) * 3600)
    : Math.round(Math.abs(value) * 60) * 60;
  const parts = [seconds / 3600, (seconds / 60) % 60, ...(options.displaySeconds ? [seconds % 60] : [])];
  const padded = parts.map((part, index) =>
    String(Math.floor(part)).padStart(!index && options.noLeadingZeroHour ? 1 : 2, "0"),
  );
  return (value < 0 ? "-" : "") + padded.join(":");
}

export function currencyIdOf({ currencyId, currencyField, field, data }: FormatOptions): number | false {
  const value = currencyId ?? data?.[currencyField ?? field?.currency_field ?? "currency_id"];
  return (Array.isArray(value) ? value[0] : value) ?? false;
}

export function formatMonetary(value: Amount, options: FormatOptions = {}): string {
  return isBlank(value) ? "" : formatCurrency(value, currencyIdOf(options), options);
}

export function formatPercentage(value: Amount, options: FormatOptions = {}): string {
  return (
    formatFloat((value || 0) * 100, { trailingZeros: false, thousandsSep: "", ...options }) +
    (options.noSymbol ? "" : "%")
  );
}

export function formatMany2one(value: [number, string] | false): string {
  return value ? value[1] || _t("Unnamed") : "";
}

export function formatReference(value: { displayName?: string } | false): string {
  return (value && value.displayName) || "";
}

export function formatX2many({ count }: { count: number }): string {
  if (count === 0) return _t("No records");
  return count === 1 ? _t("1 record") : _t("%s records", count);
}

export function formatSelection(value: unknown, options: FormatOptions = {}): string {
  return (options.selection ?? options.field?.selection)?.find(([key]) => key === value)?.[1] ?? "";
}

const NUMBER_FORMATTERS = {
  float: formatFloat,
  float_factor: formatFloatFactor,
  float_time: formatFloatTime,
  integer: formatInteger,
  many2one_reference: formatInteger,
  monetary: formatMonetary,
  percentage: formatPercentage,
};

const FORMATTERS = {
  ...NUMBER_FORMATTERS,
  binary: formatBinary,
  boolean: formatBoolean,
  char: formatChar,
  date: formatDate,
  datetime: formatDateTime,
  html: (value: unknown) => value || "",
  json: formatJson,
  many2many: formatX2many,
  many2one: formatMany2one,
  one2many: formatX2many,
  reference: formatReference,
  selection: formatSelection,
  text: formatText,
};

export const formatters = registry.category<Formatter>("formatters");

for (const formatter of Object.values(NUMBER_FORMATTERS))
  Object.assign(formatter, { extractOptions: numberOptions });
for (const [name, formatter] of Object.entries(FORMATTERS)) formatters.add(name, formatter as Formatter);

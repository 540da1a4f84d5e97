import { evaluateExpr } from "@web/core/py_js/py";
import { parseDate, parseDateTime } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";

export class InvalidNumberError extends Error {
  constructor(text: string) {
    super(_t("“%s” is not a valid number.", text));
  }
}

/** The language's separators are tried first. A lone dot that cannot be grouping is a decimal point. */
function toPlainNumber(text: string): string {
  const { thousandsSep, decimalPoint } = localization;
  const compact = text.replace(/\s/g, "");
  if (thousandsSep === "." && /^[+-]?\d*\.(\d{1,2}|\d{4,})$/.test(compact)) return compact;
  return (thousandsSep ? compact.replaceAll(thousandsSep, "") : compact).replaceAll(decimalPoint, ".");
}

function calculate(formula: string): number {
  try {
    return /^[\d.+\-*/()^]+$/.test(formula) ? evaluateExpr<number>(formula.replaceAll("^", "**")) : NaN;
  } catch {
    return NaN;
  }
}

/** Reads a number in the user's language. After `=`, it is a sum to work out. */
export function parseFloat(text: string): number {
  const plain = toPlainNumber(text);
  const value = plain.startsWith("=")
    ? calculate(plain.slice(1))
    : /^[\d.e+-]*$/i.test(plain)
      ? Number(plain)
      : NaN;
  if (!Number.isFinite(value)) throw new InvalidNumberError(text);
  return value;
}

export function parseInteger(text: string): number {
  const value = parseFloat(text);
  // The limit of the database's integer column.
  if (!Number.isInteger(value) || value < -(2 ** 31) || value >= 2 ** 31) throw new InvalidNumberError(text);
  return value;
}

export function parseFloatTime(text: string): number {
  const match = /^\s*(-?)(\d*):(\d+)(?::(\d+))?\s*$/.exec(text);
  if (!match) return parseFloat(text);
  const [, sign, hours, minutes, seconds = 0] = match;
  return (sign ? -1 : 1) * (Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600);
}

export function parsePercentage(text: string): number {
  return parseFloat(text.replace(/%\s*$/, "")) / 100;
}

/** A currency's symbol before or after the amount is passed over. */
export function parseMonetary(text: string): number {
  return parseFloat(/\d/.test(text) ? text.replace(/^[^\d=+.,-]+|[^\d)]+$/g, "") : text);
}

registry
  .category("parsers")
  .add("date", parseDate)
  .add("datetime", parseDateTime)
  .add("float", parseFloat)
  .add("float_time", parseFloatTime)
  .add("integer", parseInteger)
  .add("many2one_reference", parseInteger)
  .add("monetary", parseMonetary)
  .add("percentage", parsePercentage);

import { evaluateExpr } from "@web/core/py_js/py";
import { parseDate, parseDateTime } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { insertThousandsSep } from "@web/core/utils/numbers";
import { session } from "@web/session";

export class InvalidNumberError extends Error {
  constructor(text: string) {
    super(_t("“%s” is not a valid number.", text));
  }
}

/** Whether groups of digits are those of the language, or the usual threes. `12,50` and `0,125` are neither. */
function isGrouped(groups: string[]): boolean {
  const written = groups.join(" ");
  if (!/^[1-9]\d*( \d+)+$/.test(written)) return false;
  return /^\d{1,3}( \d{3})+$/.test(written) || insertThousandsSep(groups.join(""), " ") === written;
}

/**
 * One unsigned number, as JavaScript writes it, or "NaN". A separator out of place is never passed over, since
 * `1,5` would become 15. A lone dot that cannot be grouping is a decimal point in any language.
 */
function toPlainNumber(text: string): string {
  const { thousandsSep, decimalPoint } = localization;
  if (/^\d*\.(\d{1,2}|\d{4,})$/.test(text) || (thousandsSep !== "." && /^\d*\.\d*$/.test(text))) return text;
  const [whole, fraction = "", ...others] = text.split(decimalPoint);
  const groups = (thousandsSep ? whole.replaceAll(thousandsSep, " ") : whole).split(/\s/);
  const isWholeValid = groups.length > 1 ? isGrouped(groups) : /^\d*$/.test(groups[0]);
  const isValid = isWholeValid && !others.length && /^\d*$/.test(fraction) && /\d/.test(text);
  return isValid ? groups.join("") + (fraction && `.${fraction}`) : "NaN";
}

/** Rewrites each number in a text, and keeps the signs and operators between them. */
function withPlainNumbers(text: string): string {
  return text.replace(/[^=+\-*/()^e]+/gi, (part) => part.trim() && toPlainNumber(part.trim()));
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
  const plain = withPlainNumbers(text);
  let value = NaN;
  if (plain.startsWith("=")) value = calculate(plain.slice(1));
  else if (/^[\d.e+-]*$/i.test(plain)) value = Number(plain);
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

const isCurrency = (text: string): boolean => /^([A-Z]{0,3}\p{Sc}|[A-Z]{3})?$/u.test(text);

/** A currency's symbol or code before or after the amount is passed over. Other letters, as in `5k`, are not. */
export function parseMonetary(text: string): number {
  const symbols = Object.values(session.currencies ?? {}).map(({ symbol }) => symbol);
  // A known symbol may hold a dot, as "Bs." does.
  const symbol = symbols
    .filter((known) => known && text.includes(known))
    .sort((a, b) => b.length - a.length)[0];
  const marked = symbol ? text.replace(symbol, "¤") : text;
  const [, sign, before, amount, after] = /^\s*([+-]?)([^\d=+.,-]*)(.*?)([^\d).,]*)$/s.exec(marked)!;
  if (!amount && text.trim()) throw new InvalidNumberError(text);
  if (!isCurrency(before.trim()) || !isCurrency(after.trim())) throw new InvalidNumberError(text);
  return parseFloat(sign + amount);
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

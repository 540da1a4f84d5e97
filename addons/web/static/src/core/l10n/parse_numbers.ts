// Reads numbers as a person types them. Addons import these from `@web/views/fields/parsers`.
import { evaluateExpr } from "../py_js/py";
import { insertThousandsSep } from "../utils/numbers";
import { localization } from "./localization";
import { _t } from "./translation";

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

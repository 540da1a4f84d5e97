import { parseDate, parseDateTime } from "@web/core/l10n/dates";
import { InvalidNumberError, parseFloat, parseInteger } from "@web/core/l10n/parse_numbers";
import { registry } from "@web/core/registry";
import { session } from "@web/session";

export { InvalidNumberError, parseFloat, parseInteger };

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

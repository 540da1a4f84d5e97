import { session, type Currency } from "@web/session";
import { formatFloat, type FloatOptions } from "./utils/numbers";
import { nbsp } from "./utils/strings";

export const currencies = (session.currencies ??= {});

export function getCurrency(id: number | false | undefined): Currency | undefined {
  return id ? session.currencies?.[id] : undefined;
}

export function formatCurrency(
  amount: number,
  currencyId: number | false | undefined,
  options: FloatOptions & { noSymbol?: boolean } = {},
): string {
  const currency = getCurrency(currencyId);
  const digits = options.digits ?? currency?.digits;
  const text = formatFloat(amount, { ...options, digits, decimals: digits?.[1] ?? 2 });
  if (!currency || options.noSymbol) return text;
  return currency.position === "after" ? text + nbsp + currency.symbol : currency.symbol + nbsp + text;
}

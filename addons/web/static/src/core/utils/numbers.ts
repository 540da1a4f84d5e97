import { localization } from "../l10n/localization";
import { intersperse } from "./strings";

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function range(start: number, stop: number, step = 1): number[] {
  return Array.from({ length: Math.ceil((stop - start) / step) }, (_, index) => start + index * step);
}

/** Rounds half away from zero, as a person would: 2.675 gives 2.68 although its float is a little less. */
export function roundPrecision(value: number, precision: number): number {
  if (!value) return 0;
  const step = precision > 0 ? precision : 1;
  const steps = Math.round(Math.abs(value / step) * (1 + 2 * Number.EPSILON));
  return steps && Number((Math.sign(value) * steps * step).toPrecision(15));
}

export function roundDecimals(value: number, decimals: number): number {
  return roundPrecision(value, Number(`1e${-decimals}`));
}

export function floatIsZero(value: number, decimals: number): boolean {
  return roundDecimals(value, decimals) === 0;
}

export function insertThousandsSep(
  digits: string,
  separator = localization.thousandsSep,
  grouping = localization.grouping,
): string {
  const sign = digits.startsWith("-") ? "-" : "";
  return sign + intersperse(digits.slice(sign.length), grouping, separator);
}

export interface FloatOptions {
  digits?: [number, number] | number[];
  decimalPoint?: string;
  thousandsSep?: string;
  grouping?: number[];
  trailingZeros?: boolean;
  humanReadable?: boolean;
  decimals?: number;
  minDigits?: number;
  /** Rounds the float as it is, so that 3.55 gives 3.5. Odoo shows averages so. */
  roundsInBinary?: boolean;
}

export function formatFloat(value: number, options: FloatOptions = {}): string {
  if (options.humanReadable) return humanNumber(value, options);
  const decimals = options.digits?.[1] ?? 2;
  const rounded = options.roundsInBinary ? Number(value.toFixed(decimals)) : roundDecimals(value, decimals);
  const [whole, fraction = ""] = rounded.toFixed(decimals).split(".");
  const shown = options.trailingZeros === false ? fraction.replace(/0+$/, "") : fraction;
  const grouped = insertThousandsSep(whole, options.thousandsSep, options.grouping);
  return shown ? grouped + (options.decimalPoint ?? localization.decimalPoint) + shown : grouped;
}

const UNITS = ["", "k", "M", "G", "T", "P", "E"];

/** 1500 gives `2k`, or `1.5k` with one decimal. At least `minDigits` digits stay before the unit. */
export function humanNumber(value: number, { decimals = 0, minDigits = 1 }: FloatOptions = {}): string {
  const length = Math.floor(Math.log10(Math.abs(roundDecimals(value, decimals)) || 1)) + 1;
  if (length > 21) return value.toExponential(decimals);
  const unit = clamp(Math.floor((length - minDigits) / 3), 0, UNITS.length - 1);
  const scaled = value / 1000 ** unit;
  return formatFloat(scaled, { digits: [0, Math.abs(scaled) >= 1000 ? 0 : decimals] }) + UNITS[unit];
}

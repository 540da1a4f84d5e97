import { _t } from "../l10n/translation";
import { formatFloat } from "./numbers";

/** With `bin_size`, the server sends a size such as `12.5 Kb` in place of the content. */
export function isBinarySize(value: string): boolean {
  return /^\d+(\.\d*)? \D+$/.test(value);
}

export function toBase64Length(bytes: number): number {
  return Math.ceil((bytes * 4) / 3);
}

export function humanSize(bytes: number): string {
  const units = [_t("Bytes"), _t("Kb"), _t("Mb"), _t("Gb"), _t("Tb")];
  const unit = Math.min(Math.floor(Math.log2(bytes || 1) / 10), units.length - 1);
  return `${formatFloat(bytes / 1024 ** unit)} ${units[unit]}`;
}

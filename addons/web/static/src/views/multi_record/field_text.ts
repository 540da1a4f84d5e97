import type { Record } from "@web/model/relational_model/record";
import type { FieldDefinition } from "@web/model/types";
import type { FieldInfo } from "../fields/field_types";
import { formatters, type FormatOptions } from "../fields/formatters";

export type FieldFormatter = (value: unknown, data?: Record["data"], more?: FormatOptions) => unknown;

/** Works out once, for a column or a card's field, what showing its values as text takes. */
export function formatterFor(
  field: FieldDefinition,
  info?: Pick<FieldInfo, "widget" | "attrs" | "options">,
): FieldFormatter {
  const format = formatters.get(info?.widget ?? "", null) ?? formatters.get(field.type, null) ?? String;
  const options = { field, ...(info && "extractOptions" in format && format.extractOptions?.(info)) };
  const readsOthers = field.type === "monetary" || info?.widget === "monetary";
  return (value, data, more) =>
    format(value as never, readsOthers || more ? { ...options, data, ...more } : options);
}

/** A number for a spreadsheet. It stays a number, unless its widget shows it in another unit. */
export function numberCell(
  value: number,
  { widget, options }: Pick<FieldInfo, "widget" | "options">,
  format: FieldFormatter,
): number | string {
  if (widget === "float_time" || widget === "percentage") return String(format(value));
  return widget === "float_factor" ? value * Number(options.factor ?? 1) : value;
}

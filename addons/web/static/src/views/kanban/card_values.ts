import { imageUrl } from "@web/core/utils/urls";
import type { Record } from "@web/model/relational_model/record";
import type { StaticList } from "@web/model/relational_model/static_list";
import type { DateTime } from "luxon";
import { formatterFor } from "../multi_record/field_text";
import { isX2Many } from "../utils";

const PALETTE_SIZE = 12;

/** A place in the palette, for a number or for any text. */
export function getColorIndex(value: unknown): number {
  const number =
    typeof value === "string"
      ? [...value].reduce((sum, char) => sum + char.charCodeAt(0), 0)
      : Number(value) || 0;
  return Math.abs(Math.round(number)) % PALETTE_SIZE;
}

export function getRawValue(record: Record, name: string): unknown {
  const field = record.fields[name];
  const value = record.data[name];
  if (isX2Many(field)) return (value as StaticList).currentIds;
  if (field.type === "many2one") return value ? (value as [number])[0] : false;
  return field.type.startsWith("date") ? Boolean(value) && (value as DateTime).toISO() : value;
}

function describeField(record: Record, name: string): object {
  const field = record.fields[name];
  const value = record.data[name];
  const isStoredImage = field.type === "binary" && value && record.resId;
  const text = isStoredImage
    ? imageUrl(record.resModel, record.resId, name)
    : formatterFor(field)(value, record.data);
  // A many2one can also be indexed as `[id, name]`.
  return {
    ...(field.type === "many2one" && (value as object)),
    value: text,
    raw_value: getRawValue(record, name),
  };
}

/** The `record` of a card's template: `record.phone.value` is text to show, and `.raw_value` is for conditions. */
export function getFormattedRecord(record: Record): object {
  const described = { id: { value: String(record.resId || ""), raw_value: record.resId } };
  for (const name of record.fieldNames.filter((other) => other !== "id")) {
    Object.defineProperty(described, name, { enumerable: true, get: () => describeField(record, name) });
  }
  return described;
}

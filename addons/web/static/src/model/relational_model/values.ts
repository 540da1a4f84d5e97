import { markRaw } from "@odoo/owl";
import { deserializeDate, deserializeDateTime, serializeDate, serializeDateTime } from "@web/core/l10n/dates";
import { safeMarkup } from "@web/core/utils/sanitize";
import type { DateTime } from "luxon";
import type { FieldDefinition, ReferenceValue } from "../types";

export const isX2Many = (field: FieldDefinition | undefined): boolean =>
  field?.type === "one2many" || field?.type === "many2many";

const NUMERIC = ["integer", "float", "monetary"];

export const isNumeric = (field: FieldDefinition | undefined): boolean => NUMERIC.includes(field?.type ?? "");

/** Turns a value from the server into what widgets take. An x2many becomes a `StaticList` elsewhere. */
export function parseServerValue(field: FieldDefinition, value: unknown): unknown {
  switch (field.type) {
    case "char":
    case "text":
      return value || "";
    case "html":
      return value ? safeMarkup(value) : "";
    case "date":
      return value ? markRaw(deserializeDate(value as string)) : false;
    case "datetime":
      return value ? markRaw(deserializeDateTime(value as string)) : false;
    case "many2one": {
      if (!value || Array.isArray(value)) return value || false;
      const { id = value, display_name: name = "" } = value as { id?: number; display_name?: string };
      return [id, name || ""];
    }
    case "reference": {
      if (typeof value === "string")
        return { resModel: value.split(",")[0], resId: Number(value.split(",")[1]) };
      const { id, display_name: displayName } = (value || {}) as {
        id?: { id: number; model: string };
        display_name?: string;
      };
      return id ? { resModel: id.model, resId: id.id, displayName } : false;
    }
    default:
      return isNumeric(field) && field.name !== "id" ? value || 0 : (value ?? false);
  }
}

/** Turns a widget's value into what the server and Python expressions take. An x2many gives commands instead. */
export function formatServerValue(field: FieldDefinition, value: unknown): unknown {
  if (value === 0 && (isNumeric(field) || field.type === "selection")) return 0;
  if (!value) return false;
  switch (field.type) {
    case "date":
      return serializeDate(value as DateTime);
    case "datetime":
      return serializeDateTime(value as DateTime);
    case "many2one":
      return (value as [number])[0];
    case "reference":
      return `${(value as ReferenceValue).resModel},${(value as ReferenceValue).resId}`;
    case "html":
      return String(value) || false;
    default:
      return value;
  }
}

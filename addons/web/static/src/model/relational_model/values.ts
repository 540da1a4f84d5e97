import { markRaw } from "@odoo/owl";
import { deserializeDate, deserializeDateTime, serializeDate, serializeDateTime } from "@web/core/l10n/dates";
import { safeMarkup } from "@web/core/utils/sanitize";
import type { DateTime } from "luxon";
import type { FieldDefinition, ReferenceValue } from "../types";

export const isX2Many = (field: FieldDefinition | undefined): boolean =>
  field?.type === "one2many" || field?.type === "many2many";

const NUMERIC = ["integer", "float", "monetary"];

export const isNumeric = (field: FieldDefinition | undefined): boolean => NUMERIC.includes(field?.type ?? "");

/** A value from the server, as widgets take it. Not for an x2many. */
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

/** A widget's value, as the server and Python expressions take it. Not for an x2many. */
export function formatServerValue(field: FieldDefinition, value: unknown): unknown {
  if (!value)
    return isNumeric(field) && value === 0 ? 0 : field.type === "selection" && value === 0 ? 0 : false;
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

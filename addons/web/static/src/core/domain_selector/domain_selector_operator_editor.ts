import type { FieldDefinition } from "@web/model/types";

const PRESENCE = ["set", "not_set"];
const EQUALITY = ["=", "!="];
const MEMBERSHIP = ["in", "not in"];
const CONTAINING = ["ilike", "not ilike"];
const ORDER = [...EQUALITY, ">", ">=", "<", "<=", "between"];

/** The operators that make sense for a field, the usual one first. */
export function getDomainDisplayedOperators(field?: Partial<FieldDefinition> | null): string[] {
  if (field?.relation) return [...MEMBERSHIP, ...EQUALITY, ...CONTAINING, ...PRESENCE, "any", "not any"];
  switch (field?.type) {
    case undefined:
      return EQUALITY;
    case "boolean":
      return ["is"];
    case "binary":
    case "properties":
      return PRESENCE;
    case "selection":
      return [...EQUALITY, ...MEMBERSHIP, ...PRESENCE];
    case "date":
    case "datetime":
      return [...ORDER, ...PRESENCE];
    case "integer":
    case "float":
    case "monetary":
      return [...ORDER, ...MEMBERSHIP, ...PRESENCE];
    default:
      return [...CONTAINING, ...EQUALITY, "starts_with", "ends_with", ...MEMBERSHIP, ...PRESENCE];
  }
}

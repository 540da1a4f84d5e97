import { isDict } from "../../formats/python";
import type { Change } from "./ledger";

const isNamed = (item: unknown): item is [string, unknown] =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === "string";

/** Checks what comes from a file or from the browser's database, either of which may be damaged. */
export function isChange(value: unknown): value is Change {
  if (!isDict(value)) return false;
  const { type, model, id, ids, values, table, pair } = value;
  const namesRecord = typeof model === "string" && Number.isInteger(id);
  switch (type) {
    case "reset":
      return true;
    case "ids":
      return (
        typeof model === "string" &&
        Array.isArray(ids) &&
        ids.every((item) => isNamed(item) && Number.isInteger(item[1]))
      );
    case "used":
    case "delete":
      return namesRecord;
    case "create":
    case "write":
      return namesRecord && isDict(values) && Object.values(values).every(isNamed);
    case "link":
    case "unlink":
      return typeof table === "string" && isDict(pair) && Object.values(pair).every(Number.isInteger);
    default:
      return false;
  }
}

export const areChanges = (value: unknown): value is Change[] =>
  Array.isArray(value) && value.every(isChange);

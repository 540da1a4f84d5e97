import type { Database } from "../orm/storage/database";
import { isLinkTable, type Row, type Write } from "../orm/storage/store";
import { isToMany, type Field } from "../schema/field";
import type { Model } from "../schema/model";
import type { Change, Pair, TypedValues } from "./ledger";

/** A column that no field declares, such as `is_stand_in`, has the empty type. */
export function typeOf(field: Field | undefined): string {
  return field?.type === "many2one" ? `many2one ${field.relation}` : (field?.type ?? "");
}

export const hasColumn = (field: Field): boolean => field.store && !isToMany(field) && field.name !== "id";

/** A new record lists its empty fields too. That tells them from fields that its model gains later. */
function changedValues(model: Model | undefined, before: Row | undefined, after: Row): TypedValues {
  const declared = before || !model ? [] : [...model.fields.values()].filter(hasColumn);
  const values: TypedValues = {};
  for (const name of new Set([...declared.map((field) => field.name), ...Object.keys(after)])) {
    const value = after[name] ?? null;
    if (name === "id" || (before && (before[name] ?? null) === value)) continue;
    values[name] = [typeOf(model?.fields.get(name)), value];
  }
  return values;
}

function toChange(db: Database, { table, id, before, after }: Write): Change | undefined {
  if (before === after) return undefined;
  if (isLinkTable(table.name)) {
    const { id: _, ...pair } = (after ?? before) as Row;
    return { type: after ? "link" : "unlink", table: table.name, pair: pair as Pair };
  }
  if (!after) return { type: "delete", model: table.name, id };
  const values = changedValues(db.schema.models.get(table.name), before, after);
  if (!Object.keys(values).length) return undefined;
  return { type: before ? "write" : "create", model: table.name, id, values };
}

/** Sums up writes, of which a row usually has several, into one change for each row. */
export function toChanges(db: Database, writes: Write[]): Change[] {
  const byRow = new Map<string, Write>();
  for (const write of writes) {
    const key = `${write.table.name} ${write.id}`;
    const first = byRow.get(key) ?? write;
    byRow.set(key, { ...write, before: first.before });
  }
  const changes = [...byRow.values()].flatMap((write) => toChange(db, write) ?? []);
  // A pair that was taken away and added again has two rows, and must end up linked.
  return changes.sort((a, b) => Number(a.type === "link") - Number(b.type === "link"));
}

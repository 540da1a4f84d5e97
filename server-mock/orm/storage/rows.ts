import { MissingError } from "../../errors";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Database } from "./database";
import type { Row } from "./store";

export function existingRow(db: Database, model: Model, id: number): Row {
  const row = db.row(model, id);
  if (!row) throw new MissingError(`The ${model.name} record ${id} does not exist, or was deleted.`);
  return row;
}

/** What is stored for an x2many: every id, archived or not, in no order. */
export function linkedIds(db: Database, field: Field, id: number): number[] {
  const { holder, links, comodel } = field;
  if (links) {
    const pairs = db.table(links.table).where(links.own, id);
    return pairs.map((pair) => pair[links.other] as number);
  }
  if (!holder || !comodel) return [];
  const lines = db.table(comodel);
  // A holder such as a message's `res_id` serves many models, and another column says which one it means.
  const modelColumn = holder.model_field;
  if (!modelColumn) return [...lines.idsWhere(holder.name, id)];
  return lines
    .where(holder.name, id)
    .flatMap((line) => (line[modelColumn] === field.model.name ? line.id : []));
}

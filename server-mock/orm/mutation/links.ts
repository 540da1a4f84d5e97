/** Which records an x2many holds. A many2many keeps them as pairs in a table, and a one2many in its lines' many2one. */
import type { Values } from "../../data";
import { IntegrityError } from "../../errors";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import { readableLines, visibleIds } from "../query/lines";
import { rawValue } from "../query/values";
import type { Env } from "../recordset/env";
import { existingRow, linkedIds } from "../storage/rows";
import { notifyChange } from "./staleness";

function changePairs(env: Env, field: Field, id: number, added: number[], removed: number[]): void {
  const { db } = env;
  const { table, own, other } = field.links as NonNullable<Field["links"]>;
  const pairs = new Map(
    db
      .table(table)
      .where(own, id)
      .map((pair) => [pair[other], pair.id]),
  );
  for (const target of removed) if (pairs.has(target)) db.remove(table, pairs.get(target) as number);
  for (const target of new Set(added)) {
    if (!db.row(field.comodel as Model, target) && !field.model.isForgiving) {
      throw new IntegrityError(
        "ForeignKeyViolation",
        `${field.string} cannot hold the ${field.relation} record ${target}, which does not exist.`,
      );
    }
    if (!pairs.has(target)) db.insert(table, { [own]: id, [other]: target });
  }
  const changed = [
    ...added.filter((target) => !pairs.has(target)),
    ...removed.filter((target) => pairs.has(target)),
  ];
  notifyChange(env, field, [id]);
  for (const mirror of field.mirrors) notifyChange(env, mirror, changed);
}

/** The values that make a line belong to the record `id`. */
export function ownership(field: Field, id: number): Values {
  const { holder, model } = field;
  return holder ? { [holder.name]: id, ...(holder.model_field && { [holder.model_field]: model.name }) } : {};
}

export function relink(env: Env, field: Field, id: number, added: number[], removed: number[]): void {
  if (!added.length && !removed.length) return;
  const { holder } = field;
  if (field.links) return changePairs(env, field, id, added, removed);
  if (!holder) return;
  const lines = env.model(holder.model.name);
  const isHeld = (line: number): boolean => {
    const row = env.db.row(holder.model, line);
    return row !== undefined && rawValue(env, holder, row) === id;
  };
  const dropped = lines.browse(removed.filter(isHeld));
  if (dropped.length && holder.ondelete === "cascade" && !env.mode.draft) dropped.unlink();
  else if (dropped.length) dropped.write({ [holder.name]: false });
  for (const line of added) existingRow(env.db, holder.model, line);
  if (added.length) lines.browse(added).write(ownership(field, id));
}

export function setLinks(env: Env, field: Field, id: number, ids: number[]): void {
  // Lines that the field does not show are not its to drop.
  const shown =
    field.holder && !field.computation
      ? visibleIds(env, field, existingRow(env.db, field.model, id))
      : undefined;
  const current = new Set(shown ?? readableLines(env, field.comodel as Model, linkedIds(env.db, field, id)));
  const wanted = new Set(ids);
  const added = ids.filter((target) => !current.has(target));
  const removed = [...current].filter((target) => !wanted.has(target));
  relink(env, field, id, added, removed);
}

import type { Values } from "../../data";
import { ValidationError } from "../../errors";
import { asIds, asValues, isNothing } from "../../narrow";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import { refuseValue } from "../storage/convert";
import type { Env } from "../recordset/env";
import { notifyChange } from "./recompute";
import { Records, type Recordset } from "../recordset/records";
import { existingRow, linkedIds, visibleIds } from "../query/values";
import { insertRecord } from "./write";

/** Odoo's commands for writing a one2many or a many2many. */
export const Command = {
  create: (values: Values) => [0, 0, values],
  update: (id: number, values: Values) => [1, id, values],
  delete: (id: number) => [2, id, 0],
  unlink: (id: number) => [3, id, 0],
  link: (id: number) => [4, id, 0],
  clear: () => [5, 0, 0],
  set: (ids: number[]) => [6, 0, ids],
};

/** Plain ids, a recordset or nothing stand for a `set`, and a dictionary in the list for a `create`. */
export function toCommands(field: Field, value: unknown): unknown[][] {
  if (value instanceof Records) return [Command.set(value.ids)];
  if (isNothing(value)) return [Command.clear()];
  if (!Array.isArray(value)) return refuseValue(field, value, "a list of ids or commands");
  if (value.length && value.every(Number.isInteger)) return [Command.set(value)];
  return value.map((item) =>
    Array.isArray(item) ? item : Number.isInteger(item) ? Command.link(item) : Command.create(asValues(item)),
  );
}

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
    if (!db.row(field.comodel as Model, target)) {
      throw new ValidationError(
        `${field.string} cannot hold the ${field.relation} record ${target}, which does not exist.`,
      );
    }
    if (!pairs.has(target)) db.insert(table, { [own]: id, [other]: target });
  }
  notifyChange(env, field, [id]);
  for (const mirror of field.mirrors) notifyChange(env, mirror, [...added, ...removed]);
}

/** The values that make a line belong to the record `id`. */
export function ownership(field: Field, id: number): Values {
  const { holder, model } = field;
  return holder ? { [holder.name]: id, ...(holder.model_field && { [holder.model_field]: model.name }) } : {};
}

function relink(env: Env, field: Field, id: number, added: number[], removed: number[]): void {
  if (!added.length && !removed.length) return;
  const { holder } = field;
  if (field.links) return changePairs(env, field, id, added, removed);
  if (!holder) return;
  const lines = env.model(holder.model.name);
  const dropped = lines.browse(
    removed.filter((line) => env.db.row(holder.model, line)?.[holder.name] === id),
  );
  if (dropped.length && holder.ondelete === "cascade" && !env.db.draft) dropped.unlink();
  else if (dropped.length) dropped.write({ [holder.name]: false });
  for (const line of added) existingRow(env, holder.model, line);
  if (added.length) lines.browse(added).write(ownership(field, id));
}

export function setLinks(env: Env, field: Field, id: number, ids: number[]): void {
  // Lines that the field does not show are not its to drop.
  const shown =
    field.holder && !field.computation
      ? visibleIds(env, field, existingRow(env, field.model, id))
      : undefined;
  const [current, wanted] = [new Set(shown ?? linkedIds(env, field, id)), new Set(ids)];
  relink(
    env,
    field,
    id,
    ids.filter((target) => !current.has(target)),
    [...current].filter((target) => !wanted.has(target)),
  );
}

function createLine(lines: Recordset, field: Field, id: number, virtualId: unknown, given: Values): void {
  const { draft } = lines.env.db;
  const values = { ...given, ...ownership(field, id) };
  const line = draft && virtualId ? insertRecord(lines, values) : lines.create(values).id;
  if (virtualId) draft?.virtualIds.set(line, virtualId);
  if (field.links) relink(lines.env, field, id, [line], []);
}

export function applyCommands(outer: Env, field: Field, id: number, value: unknown): void {
  const kept = Object.entries(outer.context).filter(([key]) => !key.startsWith("default_"));
  const env = outer.derive({ context: { ...Object.fromEntries(kept), ...field.context } });
  const lines = env.model(field.relation as string);
  for (const command of toCommands(field, value)) {
    const [code, target, payload] = command;
    if (code === 0) createLine(lines, field, id, target, asValues(payload));
    else if (code === 1) lines.browse(target).write(asValues(payload));
    else if (code === 2 && !env.db.draft) lines.browse(target).unlink();
    else if (code === 2 || code === 3) relink(env, field, id, [], asIds(target));
    else if (code === 4) relink(env, field, id, asIds(target), []);
    else if (code === 5 || code === 6) setLinks(env, field, id, code === 5 ? [] : asIds(payload));
    else refuseValue(field, command, "commands from 0 to 6");
  }
}

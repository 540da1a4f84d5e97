/**
 * An x2many is written by a list of commands, each a triple of a code, a target and a payload:
 *
 *     [0, _, values]   creates a line          [4, id, _]    adds a record that exists
 *     [1, id, values]  writes to a line        [5, _, _]     takes all records out
 *     [2, id, _]       deletes a line          [6, _, ids]   leaves exactly these in
 *     [3, id, _]       takes a record out
 *
 * They are played in order. To take a line out of a one2many empties its many2one, or deletes the line if that
 * field cascades. In an onchange, the target of a `create` is the client's own name for the line.
 */
import type { Values } from "../../data";
import { asValues, isNothing } from "../../narrow";
import type { Field } from "../../schema/field";
import { refuseValue } from "../storage/convert";
import { isRecords } from "../storage/record_ids";

export const CODES = { create: 0, update: 1, delete: 2, unlink: 3, link: 4, clear: 5, set: 6 };

/** Odoo's commands for writing a one2many or a many2many. */
export const Command = {
  create: (values: Values) => [CODES.create, 0, values],
  update: (id: number, values: Values) => [CODES.update, id, values],
  delete: (id: number) => [CODES.delete, id, 0],
  unlink: (id: number) => [CODES.unlink, id, 0],
  link: (id: number) => [CODES.link, id, 0],
  clear: () => [CODES.clear, 0, 0],
  set: (ids: number[]) => [CODES.set, 0, ids],
};

function toCommand(item: unknown): unknown[] {
  if (Array.isArray(item)) return item;
  return Number.isInteger(item) ? Command.link(item as number) : Command.create(asValues(item));
}

/** Plain ids, a recordset or nothing stand for a `set`, and a dictionary in the list for a `create`. */
export function toCommands(field: Field, value: unknown): unknown[][] {
  if (isRecords(value)) return [Command.set(value.ids)];
  if (isNothing(value)) return [Command.clear()];
  if (!Array.isArray(value)) return refuseValue(field, value, "a list of ids or commands");
  return value.length && value.every(Number.isInteger) ? [Command.set(value)] : value.map(toCommand);
}

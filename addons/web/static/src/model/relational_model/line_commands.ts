/**
 * An x2many is written as a list of commands, each `[code, id, values]`:
 *
 *     [CREATE, "virtual_3", {…}]  makes a line. Until it is saved, a line goes by such a name.
 *     [UPDATE, 7, {…}]            changes line 7.
 *     [DELETE, 7]  [UNLINK, 7]    take it out of the list; the first also deletes the record.
 *     [LINK, 7]                   puts an existing record in.
 *     [CLEAR]  [SET, 0, [7, 8]]   replace the whole list.
 *
 * A list keeps no log of commands. It keeps the ids that were saved and those that it holds now, and the commands
 * are worked out as the difference. So adding a line and removing it again sends nothing. The server speaks the
 * same language in the answer to an onchange, which `LineChanges.apply` plays.
 */
import { x2ManyCommands } from "@web/core/orm_service";
import type { Values } from "@web/core/utils/props";
import type { Fields } from "../types";
import type { Record } from "./record";
import { holdsValues } from "./sent_values";

export type Command = [code: number, id?: LineId | false, values?: unknown];

/** A saved record's id, or the name of a new one. */
export type LineId = number | string;

export type Row = Values & { id: number };

const { CREATE, UPDATE, DELETE, UNLINK, LINK } = x2ManyCommands;

export const lineIdOf = (record: Record): LineId => record.resId || record._virtualId!;

/** Past the first page, the server gives only ids. */
export const rowOf = (row: unknown) => (typeof row === "number" ? { id: row } : row) as Row;

export function commandsBetween(
  { savedIds, currentIds, deletedIds }: { savedIds: number[]; currentIds: LineId[]; deletedIds: LineId[] },
  changesOf: (id: LineId) => Values,
): Command[] {
  const current = new Set(currentIds);
  const saved = new Set<LineId>(savedIds);
  const commands = savedIds
    .filter((id) => !current.has(id))
    .map((id): Command => [deletedIds.includes(id) ? DELETE : UNLINK, id]);
  for (const id of currentIds) {
    const changes = changesOf(id);
    if (typeof id === "string") {
      commands.push([CREATE, id, changes]);
      continue;
    }
    if (!saved.has(id)) commands.push([LINK, id]);
    if (Object.keys(changes).length) commands.push([UPDATE, id, changes]);
  }
  return commands;
}

/** The rows that were neither in a list before some commands, nor linked by them, oldest first. */
export function newRows(rows: unknown[], savedIds: number[], commands: Command[]): Row[] {
  const known = new Set<unknown>([...savedIds, ...commands.map(([, id]) => id)]);
  return rows
    .map(rowOf)
    .filter(({ id }) => !known.has(id))
    .sort((a, b) => a.id - b.id);
}

export const creationsIn = (commands: Command[]): Command[] => commands.filter(([code]) => code === CREATE);

/**
 * Tells which new row each CREATE made. The server creates lines in order, so when nothing else can have added any,
 * the order is enough. Otherwise the values must agree too.
 */
export function matchCreations(
  commands: Command[],
  created: Row[],
  fields: Fields,
  { trustsOrder }: { trustsOrder: boolean },
): Map<string, number> {
  const creations = creationsIn(commands);
  const isByOrder = trustsOrder && creations.length === created.length;
  const left = [...created];
  const ids = new Map<string, number>();
  for (const [, virtualId, values] of creations) {
    const index = left.findIndex((row) => isByOrder || holdsValues(row, values as Values, fields));
    if (index >= 0) ids.set(virtualId as string, left.splice(index, 1)[0].id);
  }
  return ids;
}

// An x2many knows the ids of all its lines, but reads only the lines that it shows.
import { toRaw } from "@odoo/owl";
import type { OrderTerm } from "../types";
import { lineIdOf, type LineId } from "./line_commands";
import { reportUnentered } from "./record_input";
import type { StaticList } from "./static_list";
import { getFieldContext } from "./utils";

export interface Page {
  limit: number;
  offset: number;
  orderBy: OrderTerm[];
}

/** Every change of the ids comes through here, so that text in a line that the server takes away is not lost unseen. */
export function showIds(list: StaticList, ids: LineId[]): void {
  const { inputs, notification } = list.model;
  const edited = list.currentIds.length ? list.editedRecord : undefined;
  list.currentIds = ids;
  if (toRaw(list)._assigned) list._assigned = undefined;
  if (!edited || ids.includes(lineIdOf(edited))) return;
  const texts = inputs.within(edited).flatMap((input) => input.texts);
  inputs.drop(edited);
  reportUnentered(notification, texts);
}

/** Reads those of these lines that were not read yet. */
export async function fetchLines(list: StaticList, ids: LineId[]): Promise<void> {
  const missing = ids.filter((id): id is number => typeof id === "number" && !list.lines.has(id));
  if (!missing.length) return;
  const config = { ...list.config, context: getFieldContext(list._parent, list._fieldName) };
  const rows = list.fieldNames.length
    ? await list.model._read(config, missing)
    : missing.map((id) => ({ id }));
  for (const values of rows) list._createRecordDatapoint(values);
}

/** Reads the lines that a page needs, and only then shows it. */
export async function showPage(list: StaticList, ids: LineId[], changes: Partial<Page> = {}): Promise<void> {
  const { limit, offset: wanted } = { ...list.config, ...changes };
  const offset = wanted >= ids.length ? Math.max(0, wanted - limit) : wanted;
  await fetchLines(list, ids.slice(offset, offset + limit));
  showIds(list, ids);
  if (Object.keys(changes).length || offset !== wanted) list._configure({ ...changes, offset });
}

/** Goes to the first page, unless a line that is open would then be out of sight. */
export function showOpenLine(list: StaticList): void {
  const place = list.currentIds.findIndex((id) => list.lines.get(id)?.isInEdition);
  const isOnThisPage = place >= list.offset && list.offset > 0;
  if (isOnThisPage) void list.model.mutex.exec(() => showPage(list, list.currentIds));
  else if (list.offset) list._configure({ offset: 0 });
  if (place < list.offset + list.limit) return;
  list._configure({ limit: place + 1 - list.offset });
  void list.model.mutex.exec(() => showPage(list, list.currentIds));
}

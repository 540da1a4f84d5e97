// Adding and editing an x2many's lines, in place or in a dialog. All of this assumes that the model's mutex is held.
import { makeContext } from "@web/core/context";
import type { Values } from "@web/core/utils/props";
import type { FieldSet, Mode } from "../types";
import { lineIdOf } from "./line_commands";
import { fetchLines, showPage } from "./line_paging";
import { firstSequence } from "./ordering";
import type { Record } from "./record";
import type { StaticList } from "./static_list";
import { getFieldContext, mergeActiveFields } from "./utils";
import { isX2Many } from "./values";

export interface NewLine extends Partial<FieldSet> {
  position?: "top" | "bottom";
  context?: Values | string;
  mode?: Mode;
}

export async function createLine(
  list: StaticList,
  { context, mode = "edit", ...view }: NewLine,
): Promise<Record> {
  const lineContext = makeContext(
    [getFieldContext(list._parent, list._fieldName), context],
    list._parent.evalContext,
  );
  const line = list._createRecordDatapoint({}, { ...fieldsWith(list, view), context: lineContext, mode });
  await line._loadDefaults();
  return line;
}

function fieldsWith(list: StaticList, { fields, activeFields }: Partial<FieldSet>): FieldSet {
  return {
    fields: { ...list.fields, ...fields },
    activeFields: activeFields ? mergeActiveFields(activeFields, list.activeFields) : list.activeFields,
  };
}

/** Puts a line at either end of the page. A full page grows by one, so that the line is seen. */
export async function insertLine(
  list: StaticList,
  line: Record,
  position: NewLine["position"],
): Promise<void> {
  const { handleField, offset, limit, _pageRecords: records } = list;
  const place = position === "top" ? offset : Math.min(list.currentIds.length, offset + limit);
  const neighbour = position === "top" ? records[0] : records.at(-1);
  const isBetweenPages = place > 0 && place < list.currentIds.length;
  if (handleField && neighbour)
    await line._applyChanges({
      [handleField]: Number(neighbour.data[handleField]) + (position === "top" ? -1 : 1),
    });
  await showPage(
    list,
    list.currentIds.toSpliced(place, 0, lineIdOf(line)),
    records.length >= limit ? { limit: limit + 1 } : {},
  );
  // The lines of the other page may have the number that it was given.
  if (isBetweenPages && list.canResequence()) await renumberLines(list, line);
}

/** Numbers all the lines in their present order. Numbering `added` does not count as typing in it. */
export async function renumberLines(list: StaticList, added?: Record): Promise<void> {
  const field = list.handleField!;
  await fetchLines(list, list.currentIds);
  const lines = list.currentIds.map((id) => list.lines.get(id)!);
  const first = firstSequence(lines, field);
  for (const [i, line] of lines.entries()) {
    const changes = { [field]: first + i };
    if (line.id === added?.id) await line._applyChanges(changes);
    else if (line.data[field] !== first + i)
      await line._update(changes, { withoutOnchange: true, withoutParentUpdate: true });
  }
}

/** Closes the line that is edited in place. False when it stays open, being invalid or still typed in. */
export async function closeLine(list: StaticList, { discard = false, canAbandon = true }): Promise<boolean> {
  const line = list.editedRecord;
  if (!line) return true;
  const wasDirty = line.dirty;
  if (discard) line._discard();
  if (canAbandon) list._abandonRecords();
  const staysOpen = Boolean(list.editedRecord) && ((!discard && !line._checkValidity()) || line._hasInput);
  if (!staysOpen) {
    line.mode = "readonly";
    line._restore = undefined;
  }
  const isKeptBlank = line.isNew && !wasDirty && !canAbandon && !staysOpen;
  if (discard ? wasDirty : isKeptBlank) await list._changed();
  return !staysOpen;
}

/** Gives lines of one list further fields, and reads their values. Their own lines may gain fields that way too. */
async function widenLines(lines: Record[], wider: FieldSet): Promise<void> {
  const extraOf = (line: Record) =>
    Object.keys(wider.activeFields).filter((name) => !(name in line.activeFields));
  const unread = lines.filter((line) => line.resId && extraOf(line).length);
  const resIds = unread.map((line) => line.resId as number);
  const rows = unread.length ? await unread[0].model._read({ ...unread[0].config, ...wider }, resIds) : [];
  const rowsById = new Map(rows.map((row) => [row.id, row]));
  for (const line of lines) {
    for (const name of line.fieldNames) {
      const related = wider.activeFields[name]?.related;
      if (!related || !isX2Many(line.fields[name])) continue;
      const inner = line.data[name] as StaticList;
      const innerFields = fieldsWith(inner, related);
      await widenLines([...inner.lines.values()], innerFields);
      inner._configure(innerFields);
    }
    const extra = extraOf(line);
    line._configure(wider);
    Object.assign(line.data, { ...line._parse(rowsById.get(line.resId) ?? {}, extra), id: line.resId });
  }
}

export async function startDialog(list: StaticList, line: Record, view: NewLine): Promise<void> {
  await widenLines([line], fieldsWith(list, view));
  line._isInDialog = true;
  line.mode = view.mode ?? "edit";
  line._restore = line._snapshot();
  list._lineInDialog = line;
}

export function endDialog(list: StaticList, line: Record): void {
  line._isInDialog = false;
  line.mode = "readonly";
  line._restore = undefined;
  if (list._lineInDialog?.id === line.id) list._lineInDialog = undefined;
}

/** Puts a dialog's line in the list if it is new, and tells the owner of any change. */
export async function takeLine(list: StaticList, line: Record): Promise<void> {
  const isAdded = !list.currentIds.includes(lineIdOf(line));
  if (isAdded) await insertLine(list, line, "bottom");
  if (isAdded || line.dirty) await list._changed();
}

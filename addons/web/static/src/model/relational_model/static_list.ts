import { makeContext } from "@web/core/context";
import { x2ManyCommands } from "@web/core/orm_service";
import type { Values } from "@web/core/utils/props";
import type { FieldSet, Mode } from "../types";
import { lineIdOf, LineSet, type Command, type Page } from "./line_set";
import { compareRecords, firstSequence, moved, orderedBy } from "./ordering";
import type { Record } from "./record";
import { getFieldContext, mergeActiveFields } from "./utils";

export interface NewLine extends Partial<FieldSet> {
  position?: "top" | "bottom";
  context?: Values | string;
  mode?: Mode;
}

const { DELETE, UNLINK, LINK, SET } = x2ManyCommands;

/** What can be done to an x2many: adding, editing, removing and ordering its lines. */
export class StaticList extends LineSet {
  /** Tells the record that holds the list. */
  async _changed(): Promise<void> {
    const { root, multiEdit } = this.model;
    if (multiEdit && this._parent.selected && "_multiSave" in root)
      return void (await root._multiSave(this._parent, { [this._fieldName]: [] }));
    // A line that is not yet valid would only make the owner's onchange fail.
    const line = this.editedRecord;
    const isIncomplete = line?.fieldNames.some(
      (name) => line._isRequired(name) && line.data[name] === false && line.fields[name].type !== "boolean",
    );
    return this._parent._update({ [this._fieldName]: [] }, { withoutOnchange: isIncomplete });
  }

  /** The commands are made at their turn, since a save before it gives new lines other ids. */
  private change(commands: () => Command[]): Promise<void> {
    const dequeue = this._parent._input.queue({});
    return this.model.mutex.exec(async () => {
      await this._applyCommands(commands()).finally(dequeue);
      await this._changed();
    });
  }

  linkTo(resId: number, values?: Values): Promise<void> {
    return this.change(() => [[LINK, resId, values]]);
  }

  unlinkFrom(resId: number): Promise<void> {
    return this.change(() => [[UNLINK, resId]]);
  }

  addAndRemove({ add = [], remove = [] }: { add?: number[]; remove?: number[] }): Promise<void> {
    return this.change(() => [
      ...add.map((id): Command => [LINK, id]),
      ...remove.map((id): Command => [UNLINK, id]),
    ]);
  }

  replaceWith(resIds: number[]): Promise<void> {
    return this.change(() => [[SET, false, resIds]]);
  }

  delete(record: Record): Promise<void> {
    this.model.inputs.drop(record);
    return this.change(() => [[DELETE, lineIdOf(record)]]);
  }

  forget(record: Record): Promise<void> {
    this.model.inputs.drop(record);
    return this.change(() => [[UNLINK, lineIdOf(record)]]);
  }

  private async createLine({ context, mode = "edit", ...view }: NewLine): Promise<Record> {
    const lineContext = makeContext(
      [getFieldContext(this._parent, this._fieldName), context],
      this._parent.evalContext,
    );
    const line = this._createRecordDatapoint({}, { ...this.fieldsWith(view), context: lineContext, mode });
    await line._loadDefaults();
    return line;
  }

  private fieldsWith({ fields, activeFields }: Partial<FieldSet>): FieldSet {
    return {
      fields: { ...this.fields, ...fields },
      activeFields: activeFields ? mergeActiveFields(activeFields, this.activeFields) : this.activeFields,
    };
  }

  private async insert(line: Record, position: NewLine["position"]): Promise<void> {
    const { handleField, offset, limit, records } = this;
    const place = position === "top" ? offset : Math.min(this.count, offset + limit);
    const neighbour = position === "top" ? records[0] : records.at(-1);
    const isBetweenPages = place > 0 && place < this.count;
    if (handleField && neighbour)
      await line._applyChanges({
        [handleField]: Number(neighbour.data[handleField]) + (position === "top" ? -1 : 1),
      });
    await this.show(
      this.currentIds.toSpliced(place, 0, lineIdOf(line)),
      records.length >= limit ? { limit: limit + 1 } : {},
    );
    // The lines of the other page may have the number that it was given.
    if (isBetweenPages && this.canResequence()) await this.renumber(line);
  }

  /** Numbers all the lines in their present order. Numbering `added` does not count as typing in it. */
  private async renumber(added?: Record): Promise<void> {
    const field = this.handleField!;
    await this.fetch(this.currentIds);
    const lines = this.currentIds.map((id) => this.lines.get(id)!);
    const first = firstSequence(lines, field);
    for (const [i, line] of lines.entries()) {
      const changes = { [field]: first + i };
      if (line.id === added?.id) await line._applyChanges(changes);
      else if (line.data[field] !== first + i)
        await line._update(changes, { withoutOnchange: true, withoutParentUpdate: true });
    }
  }

  /** Adds a line to edit in place. */
  addNewRecord(options: NewLine = {}): Promise<Record> {
    return this.model.mutex.exec(async () => {
      const line = await this.createLine(options);
      // The person opened another line while this one was on its way.
      if (line.isInEdition && this.editedRecord?._hasInput) return line;
      if (line.isInEdition && this.editedRecord && !(await this.closeLine({}))) return line;
      await this.insert(line, options.position);
      if (options.mode === "readonly") await this._changed();
      return line;
    });
  }

  /** Readies a line, or a new one, for a dialog whose form has more fields. End with `validateExtendedRecord` or `abandonExtendedRecord`. */
  extendRecord(view: NewLine, record?: Record): Promise<Record> {
    return this.model.mutex.exec(async () => {
      const line = record ?? (await this.createLine(view));
      const wider = this.fieldsWith(view);
      const extra = Object.keys(wider.activeFields).filter((name) => !(name in line.activeFields));
      const [values] =
        line.resId && extra.length
          ? await this.model._read({ ...line.config, ...wider }, [line.resId])
          : [{}];
      line._configure(wider);
      Object.assign(line.data, { ...line._parse(values, extra), id: line.resId });
      line._isInDialog = true;
      line.mode = view.mode ?? "edit";
      line._restore = line._snapshot();
      this._lineInDialog = line;
      return line;
    });
  }

  private endDialog(line: Record): void {
    line._isInDialog = false;
    line.mode = "readonly";
    line._restore = undefined;
    if (this._lineInDialog?.id === line.id) this._lineInDialog = undefined;
  }

  private async takeLine(line: Record): Promise<void> {
    const isAdded = !this.currentIds.includes(lineIdOf(line));
    if (isAdded) await this.insert(line, "bottom");
    if (isAdded || line.dirty) await this._changed();
  }

  /** A save of the owner includes what was entered in a line's dialog, which stays open. False when that is invalid. */
  async _takeLineInDialog(): Promise<boolean> {
    const line = this._lineInDialog;
    if (!line?.dirty) return true;
    if (!line._checkValidity({ displayNotification: true })) return false;
    await this.takeLine(line);
    line._restore = line._snapshot();
    return true;
  }

  validateExtendedRecord(line: Record): Promise<void> {
    return this.model.mutex.exec(() => {
      this.endDialog(line);
      return this.takeLine(line);
    });
  }

  /** Undoes what was done in the dialog, unless it has been validated. */
  async abandonExtendedRecord(line: Record): Promise<void> {
    if (!line._isInDialog) return;
    await line._dropInput();
    return this.model.mutex.exec(() => {
      if (line._isInDialog) line._discard();
      this.endDialog(line);
    });
  }

  /** With no other line to close, it opens at once, even while the owner is being saved. */
  async enterEditMode(record: Record): Promise<boolean> {
    while (this.editedRecord && !record.isInEdition) if (!(await this.leaveEditMode())) return false;
    if (record.isInEdition) return true;
    record.mode = "edit";
    // Escape goes back to how the line is once the answers under way have come.
    void this.model.mutex.exec(() => {
      record.dirty ||= record.isNew;
      record._restore = record._snapshot();
    });
    return true;
  }

  /** False when the line being edited stays open: it is not valid, or more was typed in it meanwhile. */
  async leaveEditMode(options: { discard?: boolean; canAbandon?: boolean } = {}): Promise<boolean> {
    const line = this.editedRecord;
    const visitCount = line?._input.visitCount;
    if (line && options.discard) await line._dropInput();
    else if (line && !(await this.model.inputs.collect(line))) return false;
    return this.model.mutex.exec(() => {
      // The person came back to the line during the wait, and is about to type in it.
      const isRevisited = line?.isInEdition && line._input.visitCount !== visitCount;
      return isRevisited && !options.discard ? false : this.closeLine(options);
    });
  }

  private async closeLine({ discard = false, canAbandon = true }): Promise<boolean> {
    const line = this.editedRecord;
    if (!line) return true;
    const wasDirty = line.dirty;
    if (discard) line._discard();
    if (canAbandon) this._abandonRecords();
    const staysOpen = Boolean(this.editedRecord) && ((!discard && !line._checkValidity()) || line._hasInput);
    if (!staysOpen) {
      line.mode = "readonly";
      line._restore = undefined;
    }
    const isKeptBlank = line.isNew && !wasDirty && !canAbandon && !staysOpen;
    if (discard ? wasDirty : isKeptBlank) await this._changed();
    return !staysOpen;
  }

  load(page: Partial<Page> = {}): Promise<void> {
    return this.model.mutex.exec(async () => {
      const { orderBy } = page;
      if (orderBy?.length) await this.fetch(this.currentIds);
      const ids = orderBy?.length
        ? this.currentIds.toSorted((a, b) => compareRecords(this.lines.get(a)!, this.lines.get(b)!, orderBy))
        : this.currentIds;
      await this.show(ids, page);
    });
  }

  sortBy(name: string): Promise<void> {
    return this.load({ orderBy: orderedBy(this.orderBy, name) });
  }

  resequence(movedId: string, afterId?: string | null): Promise<void> {
    return this.model.mutex.exec(async () => {
      await this.fetch(this.currentIds);
      const all = this.currentIds.map((id) => this.lines.get(id)!);
      this.currentIds = moved(all, movedId, afterId ?? all[this.offset - 1]?.id).map(lineIdOf);
      await this.renumber();
      await this._changed();
    });
  }
}

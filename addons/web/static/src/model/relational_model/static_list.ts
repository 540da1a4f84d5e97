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

  /** Drops a line that was added and never typed in. */
  _abandonRecords(): void {
    const line = this.editedRecord;
    if (line?.isNew && !line.dirty && line._restore)
      this.currentIds = this.currentIds.filter((id) => id !== lineIdOf(line));
  }

  /** The commands are made at their turn, since a save before it gives new lines other ids. */
  private change(commands: () => Command[]): Promise<void> {
    return this.model.mutex.exec(() => this._applyCommands(commands()).then(() => this._changed()));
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
    return this.change(() => [[DELETE, lineIdOf(record)]]);
  }

  forget(record: Record): Promise<void> {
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
    if (handleField && neighbour)
      await line._applyChanges({
        [handleField]: Number(neighbour.data[handleField]) + (position === "top" ? -1 : 1),
      });
    await this.show(
      this.currentIds.toSpliced(place, 0, lineIdOf(line)),
      records.length >= limit ? { limit: limit + 1 } : {},
    );
  }

  /** Adds a line to edit in place. */
  addNewRecord(options: NewLine = {}): Promise<Record> {
    return this.model.mutex.exec(async () => {
      const line = await this.createLine(options);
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
      return Object.assign(line, {
        _isInDialog: true,
        mode: view.mode ?? "edit",
        _restore: line._snapshot(),
      });
    });
  }

  validateExtendedRecord(line: Record): Promise<void> {
    return this.model.mutex.exec(async () => {
      Object.assign(line, { _isInDialog: false, mode: "readonly", _restore: undefined });
      const isAdded = !this.currentIds.includes(lineIdOf(line));
      if (isAdded) await this.insert(line, "bottom");
      if (isAdded || line.dirty) await this._changed();
    });
  }

  /** Undoes what was done in the dialog, unless it has been validated. */
  abandonExtendedRecord(line: Record): Promise<void> {
    return this.model.mutex.exec(() => {
      if (line._isInDialog) line._discard();
      Object.assign(line, { _isInDialog: false, mode: "readonly", _restore: undefined });
    });
  }

  async enterEditMode(record: Record): Promise<boolean> {
    if (record.isInEdition) return true;
    if (!(await this.leaveEditMode())) return false;
    Object.assign(record, {
      mode: "edit",
      _restore: record._snapshot(),
      dirty: record.dirty || record.isNew,
    });
    return true;
  }

  /** False when the line being edited is not valid, and so stays open. */
  async leaveEditMode({ discard = false, canAbandon = true } = {}): Promise<boolean> {
    if (this.editedRecord) await this.model._askChanges();
    return this.model.mutex.exec(async () => {
      const line = this.editedRecord;
      if (!line) return true;
      const wasDirty = line.dirty;
      if (discard) line._discard();
      if (canAbandon) this._abandonRecords();
      if (this.editedRecord && !discard && !line._checkValidity()) return false;
      Object.assign(line, { mode: "readonly", _restore: undefined });
      if (discard ? wasDirty : line.isNew && !wasDirty && !canAbandon) await this._changed();
      return true;
    });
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
      const field = this.handleField!;
      await this.fetch(this.currentIds);
      const all = this.currentIds.map((id) => this.lines.get(id)!);
      const lines = moved(all, movedId, afterId ?? all[this.offset - 1]?.id);
      const first = firstSequence(lines, field);
      this.currentIds = lines.map(lineIdOf);
      for (const [i, line] of lines.entries()) {
        if (line.data[field] !== first + i)
          await line._update({ [field]: first + i }, { withoutOnchange: true, withoutParentUpdate: true });
      }
      await this._changed();
    });
  }
}

import { toRaw } from "@odoo/owl";
import { x2ManyCommands } from "@web/core/orm_service";
import type { Values } from "@web/core/utils/props";
import type { DataPointConfig, Mode, OrderTerm } from "../types";
import { DataPoint } from "./datapoint";
import { LineChanges } from "./line_changes";
import { lineIdOf, type Command, type LineId } from "./line_commands";
import {
  closeLine,
  createLine,
  endDialog,
  insertLine,
  renumberLines,
  startDialog,
  takeLine,
  type NewLine,
} from "./line_editing";
import { fetchLines, showIds, showPage, type Page } from "./line_paging";
import { compareRecords, isOrderedBy, moved, orderedBy } from "./ordering";
import type { Record } from "./record";
import { getBasicEvalContext } from "./utils";

export type { NewLine };

const { DELETE, UNLINK, LINK, SET } = x2ManyCommands;

/**
 * The value of an x2many field. It holds the lines, and the methods that addons call and patch. Public methods queue
 * on the model's mutex. `LineChanges` knows how the lines differ from what was saved, `line_paging.ts` reads and
 * shows a page of them, and `line_editing.ts` adds and closes them.
 */
export class StaticList extends DataPoint<DataPointConfig & Page> {
  declare currentIds: LineId[];
  declare _parent: Record;
  /** The line that is open in a dialog. A new one is not in `currentIds` until the dialog is confirmed. */
  declare _lineInDialog?: Record;
  /** Every line that was read or added, also those that have since left the list. */
  declare lines: Map<LineId, Record>;
  /** What an addon has set as `records` or `count`. It is shown until the lines or the page change, and never saved. */
  declare _assigned?: { records?: Record[]; count?: number };
  declare private lineChanges: LineChanges;

  protected _initialize(rows: unknown[], { parent }: { parent: Record }): void {
    Object.assign(this, {
      _parent: parent,
      lines: new Map(),
      currentIds: [],
      lineChanges: new LineChanges(toRaw(this)),
    });
    this._reset(rows);
  }

  get _fieldName(): string {
    const { data, fieldNames } = toRaw(this._parent);
    return fieldNames.find((name) => (data[name] as StaticList | undefined)?.id === this.id)!;
  }

  get limit(): number {
    return this.config.limit;
  }

  get offset(): number {
    return this.config.offset;
  }

  get orderBy(): OrderTerm[] {
    return this.config.orderBy;
  }

  get count(): number {
    return this._assigned?.count ?? this.currentIds.length;
  }

  set count(count: number) {
    if (count !== this.count) this._assigned = { ...this._assigned, count };
  }

  get resIds(): number[] {
    return this.currentIds.filter((id) => typeof id === "number");
  }

  /** The lines on screen. */
  get records(): Record[] {
    return this._assigned?.records ?? this._pageRecords;
  }

  set records(records: Record[]) {
    const shown = this.records;
    const isSame =
      records.length === shown.length && records.every(({ id }, index) => id === shown[index].id);
    // An addon may assign while it renders, which must not ask for one rendering after another.
    if (!isSame) this._assigned = { ...this._assigned, records };
  }

  get _pageRecords(): Record[] {
    return this.currentIds
      .slice(this.offset, this.offset + this.limit)
      .flatMap((id) => this.lines.get(id) ?? []);
  }

  get editedRecord(): Record | undefined {
    return this.records.find((record) => record.isInEdition && !record._isInDialog);
  }

  get evalContext(): Values {
    return { ...getBasicEvalContext(this.context), parent: this._parent.evalContext };
  }

  canResequence(): boolean {
    return isOrderedBy(this.orderBy, this.handleField);
  }

  _createRecordDatapoint(values: Values, overrides: Partial<DataPointConfig> & { mode?: Mode } = {}): Record {
    const { resModel, fields, activeFields, context } = this.config;
    const config = {
      resModel,
      fields,
      activeFields,
      context,
      resId: (values.id as number) || false,
      ...overrides,
    } as const;
    const record = new this.model.Class.Record(this.model, config, values, this);
    this.lines.set(lineIdOf(record), record);
    return record;
  }

  _reset(rows: unknown[]): this {
    this.lineChanges.reset(rows);
    return this;
  }

  _rebase(rows: unknown[]): void {
    this.lineChanges.rebase(rows);
  }

  _applyCommands(commands: Command[]): Promise<void> {
    return this.lineChanges.apply(commands);
  }

  _getCommands(options: { withReadonly?: boolean } = {}): Command[] {
    return this.lineChanges.toCommands(options);
  }

  _findCreated(rows: unknown[], commands: Command[], options: { trustsOrder: boolean }) {
    return this.lineChanges.findCreated(rows, commands, options);
  }

  _adoptIds(rows: unknown[], commands = this._getCommands()): void {
    this.lineChanges.adoptIds(rows, commands);
  }

  _markSaved(commands: Command[], createdIds: Map<string, number>): void {
    this.lineChanges.markSaved(commands, createdIds);
  }

  _abandonRecords(): void {
    this.lineChanges.dropBlankLine();
  }

  _snapshot(): () => void {
    return this.lineChanges.snapshot();
  }

  _revert(): void {
    this.lineChanges.revert();
  }

  /** Tells the record that holds the list that the lines have changed, which may start its onchange. */
  async _changed(): Promise<void> {
    const { root, multiEdit } = this.model;
    if (multiEdit && this._parent.selected && "_multiSave" in root) {
      await root._multiSave(this._parent, { [this._fieldName]: [] });
      return;
    }
    // A line that is not yet valid would only make the owner's onchange fail.
    const line = this.editedRecord;
    const isIncomplete = line?.fieldNames.some(
      (name) => line._isRequired(name) && line.data[name] === false && line.fields[name].type !== "boolean",
    );
    return this._parent._update({ [this._fieldName]: [] }, { withoutOnchange: isIncomplete });
  }

  /** The commands are built only once the mutex is held, since a save ahead in the queue gives new lines other ids. */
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

  /** Adds a line to edit in place. */
  addNewRecord(options: NewLine = {}): Promise<Record> {
    return this.model.mutex.exec(async () => {
      const line = await createLine(this, options);
      // The person opened another line while this one was on its way.
      if (line.isInEdition && this.editedRecord?._hasInput) return line;
      if (line.isInEdition && this.editedRecord && !(await closeLine(this, {}))) return line;
      await insertLine(this, line, options.position);
      if (options.mode === "readonly") await this._changed();
      return line;
    });
  }

  /**
   * Readies a line, or a new one, for a dialog whose form has more fields. The dialog ends with
   * `validateExtendedRecord` or `abandonExtendedRecord`.
   */
  extendRecord(view: NewLine, record?: Record): Promise<Record> {
    return this.model.mutex.exec(async () => {
      const line = record ?? (await createLine(this, view));
      await startDialog(this, line, view);
      return line;
    });
  }

  /** A save of the owner includes what was entered in a line's dialog, which stays open. False when that is invalid. */
  async _takeLineInDialog(): Promise<boolean> {
    const line = this._lineInDialog;
    if (!line?.dirty) return true;
    if (!line._checkValidity({ displayNotification: true })) return false;
    await takeLine(this, line);
    line._restore = line._snapshot();
    return true;
  }

  validateExtendedRecord(line: Record): Promise<void> {
    return this.model.mutex.exec(() => {
      endDialog(this, line);
      return takeLine(this, line);
    });
  }

  /** Undoes what was done in the dialog, unless it has been validated. */
  async abandonExtendedRecord(line: Record): Promise<void> {
    if (!line._isInDialog) return;
    await line._dropInput();
    return this.model.mutex.exec(() => {
      if (line._isInDialog) line._discard();
      endDialog(this, line);
    });
  }

  /** Opens a line for editing. With no other line to close, it opens at once, even while the owner is being saved. */
  async enterEditMode(record: Record): Promise<boolean> {
    while (this.editedRecord && !record.isInEdition) {
      if (!(await this.leaveEditMode())) return false;
    }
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
      return isRevisited && !options.discard ? false : closeLine(this, options);
    });
  }

  load(page: Partial<Page> = {}): Promise<void> {
    return this.model.mutex.exec(async () => {
      const { orderBy } = page;
      if (orderBy?.length) await fetchLines(this, this.currentIds);
      const ids = orderBy?.length
        ? this.currentIds.toSorted((a, b) => compareRecords(this.lines.get(a)!, this.lines.get(b)!, orderBy))
        : this.currentIds;
      await showPage(this, ids, page);
    });
  }

  sortBy(name: string): Promise<void> {
    return this.load({ orderBy: orderedBy(this.orderBy, name) });
  }

  resequence(movedId: string, afterId?: string | null): Promise<void> {
    return this.model.mutex.exec(async () => {
      await fetchLines(this, this.currentIds);
      const all = this.currentIds.map((id) => this.lines.get(id)!);
      showIds(this, moved(all, movedId, afterId ?? all[this.offset - 1]?.id).map(lineIdOf));
      await renumberLines(this);
      await this._changed();
    });
  }
}

// `@web/model/relational_model/line_set` is forwarded here.
export { StaticList as LineSet, lineIdOf };
export type { Command, LineId, Page };

import { markRaw, toRaw } from "@odoo/owl";
import { x2ManyCommands } from "@web/core/orm_service";
import type { Values } from "@web/core/utils/props";
import type { DataPointConfig, Mode, OrderTerm } from "../types";
import { DataPoint } from "./datapoint";
import {
  commandsBetween,
  matchCreations,
  newRows,
  rowOf,
  type Command,
  type LineId,
  type Row,
} from "./line_commands";
import { isOrderedBy } from "./ordering";
import type { Record } from "./record";
import { reportUnentered } from "./record_input";
import type { StaticList } from "./static_list";
import { getBasicEvalContext, getFieldContext } from "./utils";

export type { Command, LineId };

export interface Page {
  limit: number;
  offset: number;
  orderBy: OrderTerm[];
}

const { CREATE, UPDATE, DELETE, UNLINK, LINK, CLEAR, SET } = x2ManyCommands;

export const lineIdOf = (record: Record): LineId => record.resId || record._virtualId!;

/** Whether a line was added in place, and nothing has been put in it. */
const isBlank = (line: Record | undefined): boolean =>
  Boolean(line?.isNew && !line.dirty && line._restore && !line._isInDialog);

/** An x2many's records: those that it holds now, and those that were saved. See `line_commands.ts`. */
export abstract class LineSet extends DataPoint<DataPointConfig & Page> {
  declare currentIds: LineId[];
  declare _parent: Record;
  /** The line that is open in a dialog. A new one is not in `currentIds` until the dialog is confirmed. */
  declare _lineInDialog?: Record;

  declare private savedIds: number[];
  /** Of the saved ids that are gone, those to delete and not only to unlink. */
  declare private deletedIds: LineId[];
  declare protected lines: Map<LineId, Record>;

  protected _initialize(rows: unknown[], { parent }: { parent: Record }): void {
    Object.assign(this, { _parent: parent, lines: new Map(), currentIds: [] });
    this._reset(rows);
  }

  get _fieldName(): string {
    const { data, fieldNames } = toRaw(this._parent);
    return fieldNames.find((name) => (data[name] as StaticList | undefined)?.id === this.id)!;
  }

  /** Tells which of these rows the commands created. */
  _findCreated(rows: unknown[], commands: Command[], options: { trustsOrder: boolean }) {
    const created = newRows(rows, this.savedIds, commands);
    return { ids: matchCreations(commands, created, this.fields, options), hasNewRows: created.length > 0 };
  }

  /** Gives each new line the id that a save made for it, so that an edit which waits behind the save still reaches it. */
  _adoptIds(rows: unknown[], commands = this._getCommands()): void {
    this.renameLines(this._findCreated(rows, commands, { trustsOrder: true }).ids);
  }

  private renameLines(ids: Map<LineId, number>): void {
    for (const [virtualId, resId] of ids) {
      const line = this.lines.get(virtualId);
      if (!line) continue;
      line._takeId(resId);
      this.lines.set(resId, line);
    }
    this.currentIds = this.currentIds.map((id) => ids.get(id) ?? id);
  }

  /** Takes it that these commands were carried out, although the list may have been edited since. */
  _markSaved(commands: Command[], createdIds: Map<string, number>): void {
    const saved = new Set(this.savedIds);
    for (const [code, id, values] of commands) {
      if (code === CREATE || code === UPDATE)
        this.lines.get(id as LineId)?._markSaved(values as Values, { withLines: true });
      if (code === LINK) saved.add(id as number);
      if (code === DELETE || code === UNLINK) saved.delete(id as number);
      // A line that was created, but cannot be told from the others, comes back as a row of its own.
      if (code === CREATE && !createdIds.has(id as string))
        this.currentIds = this.currentIds.filter((other) => other !== id);
    }
    this.renameLines(createdIds);
    this.savedIds = markRaw([...saved, ...createdIds.values()]);
    this.deletedIds = [...this.deletedIds, ...createdIds.values()];
  }

  private hasValues(row: Row): boolean {
    return Object.keys(row).length > 1 || this.fieldNames.every((name) => name === "id");
  }

  /** Starts again from the server's rows. A line that is open stays open, with what is being typed in it. */
  _reset(given: unknown[]): this {
    const rows = given.map(rowOf);
    const known = this.lines;
    const kept = this.currentIds.filter((id) => isBlank(known.get(id)));
    const savedIds = rows.map(({ id }) => id);
    this.showIds([...savedIds, ...kept]);
    this.savedIds = markRaw(savedIds);
    this.deletedIds = [];
    this.lines = new Map([...known].filter(([id, line]) => kept.includes(id) || line._isInDialog));
    for (const row of rows) {
      const line = known.get(row.id);
      if (line?._isInDialog) continue;
      if (!line) {
        if (this.hasValues(row)) this._createRecordDatapoint(row);
      } else if (this.hasValues(row) || line.isInEdition) {
        // A dialog may have given it more fields, which were not read back.
        line._configure({ fields: this.fields, activeFields: this.activeFields });
        line._setData(row, this.hasValues(row) ? this.fieldNames : []);
        line._restore = undefined;
        this.lines.set(row.id, line);
      }
    }
    this.showOpenLine();
    return this;
  }

  /** Goes to the first page, unless a line that is open would then be out of sight. */
  private showOpenLine(): void {
    const place = this.currentIds.findIndex((id) => this.lines.get(id)?.isInEdition);
    const isOnThisPage = place >= this.offset && this.offset > 0;
    if (isOnThisPage) void this.model.mutex.exec(() => this.show(this.currentIds));
    else if (this.offset) this._configure({ offset: 0 });
    if (place < this.offset + this.limit) return;
    this._configure({ limit: place + 1 - this.offset });
    void this.model.mutex.exec(() => this.show(this.currentIds));
  }

  /** Takes newer rows from the server, and keeps the edits on top of them. */
  _rebase(given: unknown[]): void {
    const rows = given.map(rowOf);
    const freshIds = rows.map(({ id }) => id);
    const fresh = new Set<LineId>(freshIds);
    const saved = new Set<LineId>(this.savedIds);
    const current = new Set(this.currentIds);
    const stay = this.currentIds.filter((id) => fresh.has(id) || !saved.has(id));
    const arrive = freshIds.filter((id) => !saved.has(id) && !current.has(id));
    const isUntouched = !this._getCommands({ withReadonly: true }).length;
    this.showIds(isUntouched ? freshIds : [...stay, ...arrive]);
    this.savedIds = markRaw(freshIds);
    for (const row of rows.filter((row) => this.hasValues(row))) {
      const line = this.lines.get(row.id);
      if (line) line._rebase(row);
      else this._createRecordDatapoint(row);
    }
  }

  /** Every change of the ids comes through here, so that text in a line that the server takes away is not lost unseen. */
  private showIds(ids: LineId[]): void {
    const { inputs, notification } = this.model;
    const edited = this.currentIds.length ? this.editedRecord : undefined;
    this.currentIds = ids;
    if (!edited || ids.includes(lineIdOf(edited))) return;
    const texts = inputs.within(edited).flatMap((input) => input.texts);
    inputs.drop(edited);
    reportUnentered(notification, texts);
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
    const record = new this.model.Class.Record(this.model, config, values, this as LineSet as StaticList);
    this.lines.set(lineIdOf(record), record);
    return record;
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
    return this.currentIds.length;
  }

  set count(_derived: unknown) {}

  get resIds(): number[] {
    return this.currentIds.filter((id) => typeof id === "number");
  }

  /** Those of the current page. */
  get records(): Record[] {
    return this.currentIds
      .slice(this.offset, this.offset + this.limit)
      .flatMap((id) => this.lines.get(id) ?? []);
  }

  set records(_derived: unknown) {}

  get editedRecord(): Record | undefined {
    return this.records.find((record) => record.isInEdition && !record._isInDialog);
  }

  get evalContext(): Values {
    return { ...getBasicEvalContext(this.context), parent: this._parent.evalContext };
  }

  canResequence(): boolean {
    return isOrderedBy(this.orderBy, this.handleField);
  }

  protected async fetch(ids: LineId[]): Promise<void> {
    const missing = ids.filter((id): id is number => typeof id === "number" && !this.lines.has(id));
    if (!missing.length) return;
    const config = { ...this.config, context: getFieldContext(this._parent, this._fieldName) };
    const rows = this.fieldNames.length
      ? await this.model._read(config, missing)
      : missing.map((id) => ({ id }));
    for (const values of rows) this._createRecordDatapoint(values);
  }

  /** Reads what the page needs before showing it. */
  protected async show(ids: LineId[], changes: Partial<Page> = {}): Promise<void> {
    const { limit, offset: wanted } = { ...this.config, ...changes };
    const offset = wanted >= ids.length ? Math.max(0, wanted - limit) : wanted;
    await this.fetch(ids.slice(offset, offset + limit));
    this.showIds(ids);
    if (Object.keys(changes).length || offset !== wanted) this._configure({ ...changes, offset });
  }

  async _applyCommands(commands: Command[]): Promise<void> {
    let ids = [...this.currentIds];
    for (const command of commands) {
      const [code, id, values] = (typeof command === "number" ? [LINK, command] : command) as Command;
      if (code === CREATE) {
        const line = this._createRecordDatapoint({});
        await line._applyChanges(values as Values, { fromServer: true });
        ids.push(lineIdOf(line));
      } else if (code === UPDATE) {
        await this.fetch([id as LineId]);
        await this.lines.get(id as LineId)?._applyChanges(values as Values, { fromServer: true });
      } else if (code === LINK && !ids.includes(id as LineId)) {
        if (values && !this.lines.has(id as LineId))
          this._createRecordDatapoint({ ...(values as Values), id });
        ids.push(id as LineId);
      } else if (code === DELETE || code === UNLINK) {
        ids = ids.filter((other) => other !== id);
        if (code === DELETE) this.deletedIds = [...this.deletedIds, id as LineId];
      } else if (code === CLEAR || code === SET) {
        ids = code === SET ? [...(values as number[])] : [];
      }
    }
    await this.show(ids);
  }

  _getCommands(options: { withReadonly?: boolean } = {}): Command[] {
    const { savedIds, deletedIds, lines } = this;
    // A blank line is shown to an onchange, but never saved.
    const currentIds = this.currentIds.filter((id) => options.withReadonly || !isBlank(lines.get(id)));
    return commandsBetween(
      { savedIds, currentIds, deletedIds },
      (id) => lines.get(id)?._getChanges(options) ?? {},
    );
  }

  /** Drops a line that was added and never typed in. */
  _abandonRecords(): void {
    const line = this.editedRecord;
    if (line && isBlank(line) && !line._hasInput)
      this.showIds(this.currentIds.filter((id) => id !== lineIdOf(line)));
  }

  _snapshot(): () => void {
    const state = { currentIds: [...toRaw(this.currentIds)], deletedIds: [...this.deletedIds] };
    const lines = [...this.lines.values()].map((line) => line._snapshot());
    return () => {
      for (const line of this.lines.values()) line._revert();
      for (const restore of lines) restore();
      this.showIds([...state.currentIds]);
      this.deletedIds = state.deletedIds;
    };
  }

  _revert(): void {
    this.showIds([...this.savedIds]);
    this.deletedIds = [];
    for (const line of this.lines.values()) {
      if (!line._hasInput && !line._isInDialog) line.mode = "readonly";
      line._restore = undefined;
      line._owedOnchange = undefined;
      line._revert();
    }
    this._configure({ offset: 0 });
  }
}

import { markRaw, toRaw } from "@odoo/owl";
import { makeContext } from "@web/core/context";
import { x2ManyCommands } from "@web/core/orm_service";
import type { Values } from "@web/core/utils/props";
import type { DataPointConfig, FieldSet, Mode, OrderTerm } from "../types";
import { DataPoint } from "./datapoint";
import { compareRecords, firstSequence, moved, orderedBy } from "./ordering";
import type { Record } from "./record";
import { getBasicEvalContext, getFieldContext, mergeActiveFields } from "./utils";

export type Command = [code: number, id?: LineId | false, values?: unknown];

/** A saved record's id, or the name of a new one. */
type LineId = number | string;

interface Page {
  limit: number;
  offset: number;
  orderBy: OrderTerm[];
}

export interface NewLine extends Partial<FieldSet> {
  position?: "top" | "bottom";
  context?: Values | string;
  mode?: Mode;
}

const { CREATE, UPDATE, DELETE, UNLINK, LINK, CLEAR, SET } = x2ManyCommands;

const rowOf = (row: unknown) => (typeof row === "number" ? { id: row } : row) as Values & { id: number };
const lineIdOf = (record: Record): LineId => record.resId || record._virtualId!;

/** An x2many's records. It keeps what it holds now and what was saved; its commands are the difference. */
export class StaticList extends DataPoint<DataPointConfig & Page> {
  declare currentIds: LineId[];
  declare _parent: Record;

  declare private savedIds: number[];
  /** Of the saved ids that are gone, those to delete and not only to unlink. */
  declare private deletedIds: LineId[];
  declare private lines: Map<LineId, Record>;

  protected _initialize(rows: unknown[], { parent }: { parent: Record }): void {
    Object.assign(this, { _parent: parent, lines: new Map() });
    this._reset(rows);
  }

  get _fieldName(): string {
    const { data, fieldNames } = toRaw(this._parent);
    return fieldNames.find((name) => (data[name] as StaticList | undefined)?.id === this.id)!;
  }

  /**
   * Gives each new line the id that the save made for it, so that an edit which waits behind the save still
   * reaches the line on screen. The server creates them in order; if it added others, they cannot be told apart.
   */
  _adoptIds(rows: unknown[]): void {
    const known = new Set(this.currentIds);
    const created = rows
      .map((row) => rowOf(row).id)
      .filter((id) => !known.has(id))
      .sort((a, b) => a - b);
    const unsaved = this.currentIds.filter((id) => typeof id === "string");
    if (created.length !== unsaved.length) return;
    for (const [i, resId] of created.entries()) {
      const line = this.lines.get(unsaved[i])!;
      line._configure({ resId });
      this.lines.set(resId, line);
    }
  }

  /** Past the first page, the server gives only ids. */
  _reset(rows: unknown[]): this {
    const known = this.lines;
    this.lines = new Map();
    const ids = rows.map((row) => {
      const values = rowOf(row);
      const line = known.get(values.id);
      if (Object.keys(values).length === 1 && this.fieldNames.some((name) => name !== "id")) return values.id;
      if (line?.activeFields !== this.activeFields) this._createRecordDatapoint(values);
      else {
        line._setData(values);
        // Closing the line would take away the input that is being typed in.
        const mode = this.model.hasTypedText ? line.mode : "readonly";
        this.lines.set(values.id, Object.assign(line, { mode, _restore: undefined }));
      }
      return values.id;
    });
    if (this.offset) this._configure({ offset: 0 });
    return Object.assign(this, { currentIds: ids, savedIds: markRaw([...ids]), deletedIds: [] });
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
    return this.handleField !== undefined && (this.orderBy[0]?.name ?? this.handleField) === this.handleField;
  }

  private async fetch(ids: LineId[]): Promise<void> {
    const missing = ids.filter((id): id is number => typeof id === "number" && !this.lines.has(id));
    if (!missing.length) return;
    const config = { ...this.config, context: getFieldContext(this._parent, this._fieldName) };
    const rows = this.fieldNames.length
      ? await this.model._read(config, missing)
      : missing.map((id) => ({ id }));
    for (const values of rows) this._createRecordDatapoint(values);
  }

  /** Reads what the page needs before showing it. */
  private async show(ids: LineId[], changes: Partial<Page> = {}): Promise<void> {
    const { limit, offset: wanted } = { ...this.config, ...changes };
    const offset = wanted >= ids.length ? Math.max(0, wanted - limit) : wanted;
    await this.fetch(ids.slice(offset, offset + limit));
    this.currentIds = ids;
    if (Object.keys(changes).length || offset !== wanted) this._configure({ ...changes, offset });
  }

  async _applyCommands(commands: Command[]): Promise<void> {
    let ids = [...this.currentIds];
    for (const [code, id, values] of commands.map(
      (command) => (typeof command === "number" ? [LINK, command] : command) as Command,
    )) {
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
    const [current, saved] = [new Set(this.currentIds), new Set<LineId>(this.savedIds)];
    const removals = this.savedIds
      .filter((id) => !current.has(id))
      .map((id): Command => [this.deletedIds.includes(id) ? DELETE : UNLINK, id]);
    const others = this.currentIds.flatMap((id): Command[] => {
      const changes = this.lines.get(id)?._getChanges(options) ?? {};
      if (typeof id === "string") return [[CREATE, id, changes]];
      return [
        ...(saved.has(id) ? [] : [[LINK, id] as Command]),
        ...(Object.keys(changes).length ? [[UPDATE, id, changes] as Command] : []),
      ];
    });
    return [...removals, ...others];
  }

  _snapshot(): () => void {
    const state = { currentIds: [...toRaw(this.currentIds)], deletedIds: [...this.deletedIds] };
    const lines = [...this.lines.values()].map((line) => line._snapshot());
    return () => {
      for (const line of this.lines.values()) line._revert();
      for (const restore of lines) restore();
      Object.assign(this, state);
    };
  }

  _revert(): void {
    for (const line of this.lines.values())
      Object.assign(line, { mode: "readonly", _restore: undefined })._revert();
    Object.assign(this, { currentIds: [...this.savedIds], deletedIds: [] });
    this._configure({ offset: 0 });
  }

  /** Tells the record that holds the list. */
  _changed(): Promise<void> {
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

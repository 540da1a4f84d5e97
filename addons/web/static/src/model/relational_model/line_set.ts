import { markRaw, toRaw } from "@odoo/owl";
import { x2ManyCommands } from "@web/core/orm_service";
import type { Values } from "@web/core/utils/props";
import type { DataPointConfig, Mode, OrderTerm } from "../types";
import { DataPoint } from "./datapoint";
import { isOrderedBy } from "./ordering";
import type { Record } from "./record";
import type { StaticList } from "./static_list";
import { getBasicEvalContext, getFieldContext } from "./utils";

export type Command = [code: number, id?: LineId | false, values?: unknown];

/** A saved record's id, or the name of a new one. */
export type LineId = number | string;

export interface Page {
  limit: number;
  offset: number;
  orderBy: OrderTerm[];
}

const { CREATE, UPDATE, DELETE, UNLINK, LINK, CLEAR, SET } = x2ManyCommands;

const rowOf = (row: unknown) => (typeof row === "number" ? { id: row } : row) as Values & { id: number };
export const lineIdOf = (record: Record): LineId => record.resId || record._virtualId!;

/** An x2many's records. It keeps what it holds now and what was saved; its commands are the difference. */
export abstract class LineSet extends DataPoint<DataPointConfig & Page> {
  declare currentIds: LineId[];
  declare _parent: Record;

  declare private savedIds: number[];
  /** Of the saved ids that are gone, those to delete and not only to unlink. */
  declare private deletedIds: LineId[];
  declare protected lines: Map<LineId, Record>;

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
}

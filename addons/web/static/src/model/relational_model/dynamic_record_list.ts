import { toRaw } from "@odoo/owl";
import type { Values } from "@web/core/utils/props";
import { orderByToString } from "@web/search/utils/order_by";
import type { ListConfig, Mode } from "../types";
import { DynamicList } from "./dynamic_list";
import type { Record } from "./record";

export class DynamicRecordList extends DynamicList {
  declare _records: Record[];

  get isGrouped(): false {
    return false;
  }

  setup(): void {
    super.setup();
    this._records = [];
  }

  get records(): Record[] {
    return this._records;
  }

  set records(records: Record[]) {
    this._records = records;
  }

  get recordCount(): number {
    return this.count;
  }

  async _fetch(config: ListConfig): Promise<() => void> {
    const { resModel, domain, limit, offset, orderBy, context } = config;
    const kwargs = {
      specification: this.model._specOf(config),
      order: orderByToString(orderBy),
      limit,
      offset,
      context: { bin_size: true, ...context },
    };
    const { records, length } = await this.model.orm.webSearchRead(resModel, domain, kwargs);
    // The page that was shown may be gone.
    if (!records.length && offset) return this._fetch({ ...config, offset: 0 });
    return () => {
      this._configure(config);
      this._records = records.map((values) => this._createRecordDatapoint(values));
      this.count = length;
    };
  }

  _createRecordDatapoint(values: Values, mode: Mode = "readonly"): Record {
    const { model, config } = toRaw(this);
    const { resModel, fields, activeFields, context } = config;
    return new model.Class.Record(
      model,
      { resModel, fields, activeFields, context, resId: (values.id as number) || false, mode },
      values,
    );
  }

  _addRecord(record: Record, index: number): void {
    this._records = this.records.toSpliced(index, 0, record);
    this.count++;
  }

  _removeRecord({ id }: Record): void {
    const kept = this.records.filter((record) => record.id !== id);
    this.count -= this.records.length - kept.length;
    this._records = kept;
  }

  /** Adds a row to edit in place. */
  addNewRecord(atTop = false): Promise<Record> {
    return this.model.mutex.exec(async () => {
      const record = this._createRecordDatapoint({}, "edit");
      await record._loadDefaults();
      await this.numberForPlace(record, atTop);
      this._addRecord(record, atTop ? 0 : this.records.length);
      return record;
    });
  }

  /** Gives a new row the number of the place where it is shown, so that it is still there after a reload. */
  private async numberForPlace(record: Record, atTop: boolean): Promise<void> {
    const neighbour = this.records.at(atTop ? 0 : -1);
    if (!neighbour || !this.canResequence()) return;
    const field = this.handleField!;
    await record._applyChanges({ [field]: Number(neighbour.data[field]) + (atTop ? -1 : 1) });
  }

  /** A row that was added next to another page may share its number with rows there, which then make room. */
  async _settleNewRow(record: Record): Promise<void> {
    const place = this.records.findIndex(({ id }) => id === record.id);
    if (place >= 0 && this.canResequence() && this.count > this.records.length)
      await this.resequence(record.id, this.records[place - 1]?.id);
  }

  async addExistingRecord(resId: number, atTop = false): Promise<Record> {
    const [values] = await this.model._read(this.config, [resId], { mustExist: true });
    const record = this._createRecordDatapoint(values);
    this._addRecord(record, atTop ? 0 : this.records.length);
    return record;
  }

  resequence(movedId: string, afterId?: string | null): Promise<void> {
    return this.model.mutex.exec(() => {
      const wholeDomain = this.count > this.records.length ? this.domain : undefined;
      return this._resequence(
        this.records,
        movedId,
        afterId,
        (order) => (this._records = order),
        wholeDomain,
      );
    });
  }
}

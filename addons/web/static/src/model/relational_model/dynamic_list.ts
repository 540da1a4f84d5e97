import { markRaw } from "@odoo/owl";
import type { Domain } from "@tyto/formats/domain";
import type { Values } from "@web/core/utils/props";
import { orderByToString } from "@web/search/utils/order_by";
import { session } from "@web/session";
import { Latest } from "../latest";
import type { ListConfig, OrderTerm } from "../types";
import { DataPoint } from "./datapoint";
import { firstSequence, moved, orderedBy } from "./ordering";
import type { Record } from "./record";
import { getBasicEvalContext } from "./utils";

/** The most records that an action on "all" is given. */
const ACTIVE_IDS_LIMIT = 20_000;

/** The records that a domain finds, flat or in groups. */
export abstract class DynamicList extends DataPoint<ListConfig> {
  /** How many there are on all pages: records, or groups. */
  declare count: number;
  /** The selection stands for every record of the domain, and not only for this page. */
  declare isDomainSelected: boolean;
  declare private loads: Latest;

  abstract readonly isGrouped: boolean;
  abstract get records(): Record[];
  /** Reads what the configuration asks for, and gives a function that shows it. */
  abstract _fetch(config: ListConfig): Promise<() => void>;
  abstract _removeRecord(record: Record): void;

  setup(): void {
    Object.assign(this, { count: 0, isDomainSelected: false, loads: markRaw(new Latest()) });
  }

  get domain(): Domain {
    return this.config.domain;
  }

  get groupBy(): string[] {
    return this.config.groupBy;
  }

  get orderBy(): OrderTerm[] {
    return this.config.orderBy;
  }

  get limit(): number {
    return this.config.limit;
  }

  get offset(): number {
    return this.config.offset;
  }

  get evalContext(): Values {
    return getBasicEvalContext(this.context);
  }

  get selection(): Record[] {
    return this.records.filter((record) => record.selected);
  }

  get editedRecord(): Record | undefined {
    return this.records.find((record) => record.isInEdition);
  }

  async load(changes: Partial<ListConfig> = {}): Promise<void> {
    await this.model.mutex.getUnlockedDef();
    return this._load(changes);
  }

  _load(changes: Partial<ListConfig> = {}): Promise<void> {
    return this.loads.run(this._fetch({ ...this.config, ...changes }), (show) => {
      this.isDomainSelected = false;
      show();
    });
  }

  sortBy(name: string): Promise<void> {
    return this.load({ orderBy: orderedBy(this.orderBy, name), offset: 0 });
  }

  selectDomain(isSelected: boolean): void {
    this.isDomainSelected = isSelected;
  }

  toggleSelection(): void {
    const selects = this.selection.length < this.records.length;
    for (const record of this.records) record.toggleSelection(selects);
  }

  async getResIds(ofSelection = false): Promise<number[]> {
    if (!ofSelection || !this.isDomainSelected)
      return (ofSelection ? this.selection : this.records).flatMap(({ resId }) => resId || []);
    const kwargs = {
      context: this.context,
      limit: session.active_ids_limit ?? ACTIVE_IDS_LIMIT,
      order: orderByToString(this.orderBy),
    };
    return this.model.orm.search(this.resModel, this.domain, kwargs);
  }

  private idsOf(records: Record[]): Promise<number[]> | number[] {
    return records.length ? records.flatMap(({ resId }) => resId || []) : this.getResIds(true);
  }

  /** These records, or else the selection. */
  async deleteRecords(records: Record[] = []): Promise<void> {
    await this.model.orm.unlink(this.resModel, await this.idsOf(records), { context: this.context });
    await this.model.reload();
  }

  async duplicateRecords(records: Record[] = []): Promise<void> {
    await this.model.orm.call(this.resModel, "copy", [await this.idsOf(records)], { context: this.context });
    await this.model.reload();
  }

  async archive(ofSelection = false): Promise<void> {
    await this.model._setActive(this.config, await this.getResIds(ofSelection), false, () =>
      this.model.reload(),
    );
  }

  async unarchive(ofSelection = false): Promise<void> {
    await this.model._setActive(this.config, await this.getResIds(ofSelection), true, () =>
      this.model.reload(),
    );
  }

  async enterEditMode(record: Record): Promise<boolean> {
    if (record.isInEdition) return true;
    if (!(await this.leaveEditMode())) return false;
    record.mode = "edit";
    return true;
  }

  /** Saves the row being edited. False when it is invalid; when the server refuses, it throws and the row stays open. */
  async leaveEditMode({ discard = false, canAbandon = true } = {}): Promise<boolean> {
    if (this.editedRecord) await this.model._askChanges();
    return this.model.mutex.exec(async () => {
      const record = this.editedRecord;
      if (!record) return true;
      if (record.isNew && (discard || (canAbandon && !record.dirty))) this._removeRecord(record);
      else if (discard) record._discard();
      else if ((record.dirty || record.isNew) && !(await record._save())) return false;
      record.mode = "readonly";
      return true;
    });
  }

  /** Writes one row's change on every selected record that it fits. */
  async _multiSave(record: Record, given: Values): Promise<boolean> {
    const names = Object.keys(given);
    await record._update(given, { withoutOnchange: true });
    const changes = record._getChanges();
    const isFit = (other: Record): boolean =>
      names.every(
        (name) => !other._isReadonly(name) && !(other._isRequired(name) && changes[name] === false),
      );
    const fit = this.selection.filter(isFit);
    if (!record._checkValidity({ displayNotification: true })) return false;
    const isAgreed =
      Object.keys(changes).length > 0 &&
      (await this.model.hooks.onWillSaveMulti?.(record, given, fit)) !== false;
    if (!isAgreed) record._discard();
    else {
      const ids = this.isDomainSelected
        ? await this.getResIds(true)
        : fit.map(({ resId }) => resId as number);
      await this.model.orm.write(this.resModel, ids, changes, { context: this.context });
      const rows = await this.model._read(
        this.config,
        fit.map(({ resId }) => resId as number),
      );
      for (const values of rows)
        this.records.filter(({ resId }) => resId === values.id).forEach((shown) => shown._setData(values));
    }
    record.mode = "readonly";
    return isAgreed;
  }

  canResequence(): boolean {
    const field = this.handleField;
    return (
      field !== undefined && (this.orderBy[0]?.name ?? field) === field && this.orderBy[0]?.asc !== false
    );
  }

  /** Numbers records in their new order, which `show` gets before the server has answered. */
  async _resequence(
    records: Record[],
    movedId: string,
    afterId: string | null | undefined,
    show: (order: Record[]) => void,
  ): Promise<void> {
    const field = this.handleField!;
    const order = moved(records, movedId, afterId);
    const offset = firstSequence(order, field);
    show(order);
    try {
      await this.model._resequence(
        this.resModel,
        order.map(({ resId }) => resId as number),
        { field, offset, context: this.context },
      );
    } catch (error) {
      show(records);
      throw error;
    }
    order.forEach((record, i) => (record.data[field] = offset + i));
  }
}

import { markRaw } from "@odoo/owl";
import type { Domain } from "@tyto/formats/domain";
import { markUndone } from "@web/core/errors/error_utils";
import { _t } from "@web/core/l10n/translation";
import type { Values } from "@web/core/utils/props";
import { Latest } from "@web/core/utils/concurrency";
import { orderByToString } from "@web/search/utils/order_by";
import { session } from "@web/session";
import type { ListConfig, OrderTerm } from "../types";
import { DataPoint } from "./datapoint";
import { readDomainTotals, type DomainTotals } from "./domain_totals";
import type { DynamicRecordList } from "./dynamic_record_list";
import { keepEditedRow } from "./edited_row";
import { saveOnSelection } from "./multi_edit";
import { isOrderedBy, moved, orderedBy } from "./ordering";
import type { Record } from "./record";
import { readNumbers, storeMove } from "./resequencing";
import { getBasicEvalContext } from "./utils";

/** The most records that an action on "all" is given. */
const ACTIVE_IDS_LIMIT = 20_000;

/** Grouped by a many2many, a record is shown once in each of its groups. */
export const distinctIds = (records: Record[]): number[] => [
  ...new Set(records.flatMap(({ resId }) => resId || [])),
];

/** The records that a domain finds, flat or in groups. */
export abstract class DynamicList extends DataPoint<ListConfig> {
  /** How many there are on all pages: records, or groups. */
  declare count: number;
  /** The selection stands for every record of the domain, and not only for this page. */
  declare isDomainSelected: boolean;
  /** The footer's totals over the whole domain, once they have been needed and read. */
  declare domainTotals?: DomainTotals;
  /** The records of a selected domain when a confirmation counted them. What is confirmed acts on just these. */
  declare private pinnedIds?: number[];
  declare private loads: Latest;
  declare private totalsLoads: Latest;

  abstract readonly isGrouped: boolean;
  abstract get records(): Record[];
  /** How many records there are on all pages. */
  abstract get recordCount(): number;
  /** Reads what the configuration asks for, and gives a function that shows it. */
  abstract _fetch(config: ListConfig): Promise<() => void>;
  abstract _removeRecord(record: Record): void;

  setup(): void {
    this.count = 0;
    this.isDomainSelected = false;
    this.loads = markRaw(new Latest());
    this.totalsLoads = markRaw(new Latest());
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

  /** How many records an action on the selection acts on. */
  get selectedCount(): number {
    return this.isDomainSelected
      ? (this.pinnedIds?.length ?? this.recordCount)
      : distinctIds(this.selection).length;
  }

  /** Whether the rows on screen are not enough to work the footer out. */
  get needsDomainTotals(): boolean {
    return this.isDomainSelected;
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
      const edited = this.editedRecord;
      show();
      keepEditedRow(edited, this as DynamicList as DynamicRecordList);
    });
  }

  sortBy(name: string): Promise<void> {
    return this.load({ orderBy: orderedBy(this.orderBy, name), offset: 0 });
  }

  selectDomain(isSelected: boolean): void {
    this.isDomainSelected = isSelected;
    this.pinnedIds = undefined;
    void this._loadDomainTotals();
  }

  toggleSelection(): void {
    const { records } = this;
    // With every group folded there is no row to tick, so the box stands for them all.
    if (!records.length) return this.selectDomain(!this.isDomainSelected && this.recordCount > 0);
    const selects = this.selection.length < records.length;
    for (const record of records) record.toggleSelection(selects);
  }

  get isSelectionPinned(): boolean {
    return this.isDomainSelected && this.pinnedIds !== undefined;
  }

  /**
   * Settles which records the selection stands for, so that a question can state their true number.
   * They stay selected even if an edit then takes them out of the domain.
   */
  async pinSelection(): Promise<void> {
    if (!this.isDomainSelected || this.isSelectionPinned) return;
    this.pinnedIds = markRaw(await this.searchIds());
  }

  async getResIds(ofSelection = false): Promise<number[]> {
    if (ofSelection && this.isDomainSelected) return this.pinnedIds ?? this.searchIds();
    return distinctIds(ofSelection ? this.selection : this.records);
  }

  private async searchIds(): Promise<number[]> {
    const limit = session.active_ids_limit ?? ACTIVE_IDS_LIMIT;
    const kwargs = { context: this.context, limit, order: orderByToString(this.orderBy) };
    const ids = await this.model.orm.search(this.resModel, this.domain, kwargs);
    if (ids.length === limit && this.recordCount > limit) {
      const message = _t("Only the first %s of the %s selected records are taken.", limit, this.recordCount);
      this.model.notification.add(message, { type: "warning" });
    }
    return ids;
  }

  private idsOf(records: Record[]): Promise<number[]> | number[] {
    return records.length ? distinctIds(records) : this.getResIds(true);
  }

  async _loadDomainTotals(): Promise<void> {
    this.domainTotals = undefined;
    if (!this.config.totals?.length || !this.needsDomainTotals) return;
    const config = { ...this.config };
    if (this.isSelectionPinned) {
      config.domain = [["id", "in", this.pinnedIds]];
      config.context = { ...config.context, active_test: false };
    }
    await this.totalsLoads.run(readDomainTotals(this.model, config), (totals) => {
      this.domainTotals = markRaw(totals);
    });
  }

  /** Brings every figure that a change to some records may have altered up to date. */
  _refreshFigures(): Promise<unknown> {
    return this._loadDomainTotals();
  }

  /** Reads these records again wherever they are shown, but for a row that is being edited or was just saved. */
  async _showChanges(resIds: number[], saved?: Record): Promise<void> {
    const changed = new Set<unknown>(resIds);
    const stale = this.records.filter(({ id, resId }) => changed.has(resId) && id !== saved?.id);
    const reading = stale.length ? this.model._read(this.config, distinctIds(stale)) : [];
    // Nothing waits for the figures: the next row can be edited while they load.
    void this._refreshFigures();
    const rows = new Map((await reading).map((values) => [values.id, values]));
    for (const record of stale) {
      const values = rows.get(record.resId);
      if (values && !(record.isInEdition && record.dirty)) record._setData(values);
    }
  }

  /** Deletes these records or, given none, the selection. */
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
    // Another row may open during the wait.
    do {
      if (!(await this.leaveEditMode())) return false;
    } while (this.editedRecord && !record.isInEdition);
    record.mode = "edit";
    return true;
  }

  /**
   * Saves and closes the row being edited. It resolves to false when the row is invalid, or more was typed in it
   * meanwhile. When the server refuses, it throws. In all three cases the row stays open.
   */
  async leaveEditMode({ discard = false, canAbandon = true } = {}): Promise<boolean> {
    const edited = this.editedRecord;
    if (edited && discard) await edited._dropInput();
    else if (edited && !(await this.model.inputs.collect(edited))) return false;
    return this.model.mutex.exec(async () => {
      const record = this.editedRecord;
      if (!record) return true;
      const isUnwanted = record.isNew && (discard || (canAbandon && !record.dirty));
      if (discard) record._discard();
      else if (!isUnwanted && (record.dirty || record.isNew) && !(await record._save())) return false;
      if (record._hasInput) return false;
      if (isUnwanted) this._removeRecord(record);
      record.mode = "readonly";
      return true;
    });
  }

  /** Writes one row's change on every selected record that it fits. */
  _multiSave(record: Record, given: Values): Promise<boolean> {
    return saveOnSelection(this, record, given);
  }

  canResequence(): boolean {
    return isOrderedBy(this.orderBy, this.handleField);
  }

  /**
   * Moves one of the records on screen. `show` gets their new order before the server has answered.
   * `wholeDomain` is given when they are only some of those that share the order.
   */
  async _resequence(
    records: Record[],
    movedId: string,
    afterId: string | null | undefined,
    show: (order: Record[]) => void,
    wholeDomain?: Domain,
  ): Promise<void> {
    const { model, resModel, context } = this;
    const field = this.handleField!;
    const order = moved(records, movedId, afterId);
    const ids = order.map(({ resId }) => resId as number);
    const place = order.findIndex(({ id }) => id === movedId);
    const move = { id: ids[place], afterId: ids[place - 1], beforeId: ids[place + 1] };
    const ordered = { resModel, field, context };
    show(order);
    try {
      const rows = wholeDomain
        ? await readNumbers(model, ordered, wholeDomain, orderByToString(this.orderBy))
        : records.map(({ resId, data }) => ({ id: resId as number, sequence: Number(data[field]) || 0 }));
      const numbers = await storeMove(model, ordered, rows, move);
      for (const { resId, data } of order) data[field] = numbers.get(resId) ?? data[field];
    } catch (error) {
      show(records);
      throw markUndone(error);
    }
  }
}

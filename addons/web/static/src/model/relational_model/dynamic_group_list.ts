import { markRaw } from "@odoo/owl";
import { markUndone } from "@web/core/errors/error_utils";
import { _t } from "@web/core/l10n/translation";
import type { Values } from "@web/core/utils/props";
import { Latest } from "@web/core/utils/concurrency";
import { orderByToString } from "@web/search/utils/order_by";
import type { FieldDefinition, ListConfig } from "../types";
import { createByName } from "./create_by_name";
import { DynamicList } from "./dynamic_list";
import type { DynamicRecordList } from "./dynamic_record_list";
import type { Group } from "./group";
import { moved } from "./ordering";
import type { Record } from "./record";
import { readNumbers, storeMove } from "./resequencing";
import { isNumeric } from "./values";

/** More than this start folded, since each open one is a request. */
const MAX_OPEN_GROUPS = 10;

const sumOfCounts = (groups: Group[]): number => groups.reduce((sum, { count }) => sum + count, 0);

/** Whether a record can be in several groups at once. */
const groupsOverlap = ({ fields, groupBy: [spec] }: ListConfig): boolean =>
  fields[spec]?.type === "many2many";

export class DynamicGroupList extends DynamicList {
  declare groups: Group[];
  /** What to add to the groups' counts to get the true number of records. Other pages raise it; overlaps lower it. */
  declare private countCorrection: number;
  declare private refreshes: Latest;

  get isGrouped(): true {
    return true;
  }

  setup(): void {
    super.setup();
    this.groups = [];
    this.countCorrection = 0;
    this.refreshes = markRaw(new Latest());
  }

  get groupByField(): FieldDefinition & { name: string } {
    const [name] = this.groupBy[0].split(":");
    return { ...this.fields[name], name };
  }

  /** The records of the groups that are open. */
  get records(): Record[] {
    return this.groups.flatMap((group) => (group.isFolded ? [] : group.records));
  }

  get recordCount(): number {
    return sumOfCounts(this.groups) + this.countCorrection;
  }

  get groupsOverlap(): boolean {
    return groupsOverlap(this.config);
  }

  get needsDomainTotals(): boolean {
    return super.needsDomainTotals || this.groupsOverlap;
  }

  /** The groups of a page, and the number of records if the groups cannot tell it. */
  private async readPage(config: ListConfig) {
    const { resModel, domain, context } = config;
    const countRecords = () => this.model.orm.searchCount(resModel, domain, { context });
    const [{ groups: rows, length }, counted] = await Promise.all([
      this.readGroups(config),
      groupsOverlap(config) ? countRecords() : undefined,
    ]);
    return {
      rows,
      length,
      recordCount: counted ?? (length > rows.length ? await countRecords() : undefined),
    };
  }

  private setCounts(groupCount: number, recordCount: number | undefined): void {
    this.count = groupCount;
    this.countCorrection = recordCount === undefined ? 0 : recordCount - sumOfCounts(this.groups);
  }

  private readGroups({
    resModel,
    domain,
    groupBy: [spec],
    fields,
    activeFields,
    orderBy,
    limit,
    offset,
    context,
  }: ListConfig) {
    const [name] = spec.split(":");
    const totalled = Object.keys(activeFields).filter(
      (other) =>
        other !== name &&
        other !== "id" &&
        fields[other].aggregator &&
        isNumeric(fields[other]) &&
        !activeFields[other].isHandle,
    );
    const order = orderBy
      .filter((term) => term.name === name || totalled.includes(term.name))
      .map((term) => (term.name === name ? { ...term, name: spec } : term));
    const aggregates = totalled.map((other) => `${other}:${fields[other].aggregator}`);
    return this.model.orm.webReadGroup(resModel, domain, aggregates, [spec], {
      orderby: orderByToString(order),
      lazy: true,
      limit,
      offset,
      context,
    });
  }

  async _fetch(config: ListConfig): Promise<() => void> {
    const { rows, length, recordCount } = await this.readPage(config);
    if (!rows.length && config.offset) return this._fetch({ ...config, offset: 0 });
    const groups = rows.map(
      (row, i) =>
        new this.model.Class.Group(this.model, config, i < MAX_OPEN_GROUPS ? row : { ...row, __fold: true }),
    );
    const opened = groups.filter(({ isFolded, count }) => !isFolded && count);
    await Promise.all([this.readGroupRecords(groups, config), ...opened.map(({ list }) => list._load())]);
    return () => {
      this._configure(config);
      this.groups = groups;
      this.setCounts(length, recordCount);
      void this._loadDomainTotals();
    };
  }

  private async readGroupRecords(
    groups: Group[],
    { groupBy: [name], fields, context }: ListConfig,
  ): Promise<void> {
    const { model } = this;
    const ids = groups.flatMap(({ value }) => (value as number | false) || []);
    if (!model.groupByInfo[name] || !ids.length) return;
    const config = { ...model.groupByInfo[name], resModel: fields[name].relation!, context };
    for (const values of await model._read(config, ids)) {
      const group = groups.find(({ value }) => value === values.id)!;
      group.record = new model.Class.Record(model, { ...config, resId: values.id as number }, values);
    }
  }

  /** Reads the counts and totals again, at every level that is open, and leaves the records alone. */
  async refreshTotals(): Promise<void> {
    const { config } = this;
    const inner = this.groups.flatMap(({ isFolded, list }) => (!isFolded && list.isGrouped ? list : []));
    const own = this.refreshes.run(this.readPage(config), ({ rows, length, recordCount }) => {
      // Another page or order has been loaded meanwhile, with totals of its own.
      if (this.config !== config) return;
      const unmatched = new Map(rows.map((row) => [JSON.stringify(row.__domain), row]));
      for (const group of this.groups) {
        const key = JSON.stringify(group.groupDomain);
        group._setTotals(unmatched.get(key) ?? {});
        group.count += group.records.filter(({ isNew }) => isNew).length;
        unmatched.delete(key);
      }
      // A record that was given another value may have made a group of its own.
      const added = [...unmatched.values()]
        .map((row) => new this.model.Class.Group(this.model, config, row))
        .filter(({ serverValue }) => !this.groups.some((group) => group.serverValue === serverValue));
      for (const group of added) group.isFolded = true;
      if (added.length) this.groups = [...this.groups, ...added];
      this.setCounts(Math.max(length, this.groups.length), recordCount);
    });
    await Promise.all([own, ...inner.map((list) => list.refreshTotals())]);
  }

  async _refreshFigures(): Promise<void> {
    await Promise.all([super._refreshFigures(), this.refreshTotals()]);
    await this.reloadChangedGroups();
  }

  /** Reads the rows of each open group that a record has joined or left. One with a row being edited waits. */
  private async reloadChangedGroups(): Promise<void> {
    const reloads = this.groups.map(async ({ isFolded, count, list }) => {
      if (isFolded) return;
      if (list.isGrouped) return list.reloadChangedGroups();
      if (list.count === count || list.editedRecord) return;
      const show = await list._fetch(list.config);
      if (list.editedRecord) return;
      const ticked = new Set(list.selection.map(({ resId }) => resId));
      const { root } = this.model;
      show();
      for (const record of list.records)
        record.selected = ticked.has(record.resId) || ("isDomainSelected" in root && root.isDomainSelected);
    });
    await Promise.all(reloads);
  }

  _removeRecord(record: Record): void {
    for (const group of this.groups.filter(({ records }) => records.some(({ id }) => id === record.id))) {
      group.list._removeRecord(record);
      group.count--;
    }
  }

  /** Shows the move at once, and takes it back if the server refuses. */
  moveRecord(
    recordId: string,
    fromId: string,
    afterId: string | null | undefined,
    toId: string,
  ): Promise<void> {
    const [from, to] = [fromId, toId].map((id) => this.groups.find((group) => group.id === id)!);
    const record = from.records.find(({ id }) => id === recordId)!;
    const target = to.list as DynamicRecordList;
    const carry = (source: Group, destination: Group, index: number): void => {
      source.list._removeRecord(record);
      (destination.list as DynamicRecordList)._addRecord(record, index);
      source.count--;
      destination.count++;
    };
    const place = from.records.findIndex(({ id }) => id === recordId);
    if (fromId !== toId) carry(from, to, to.records.findIndex(({ id }) => id === afterId) + 1);
    return this.model.mutex.exec(async () => {
      if (fromId !== toId) {
        const { name, type } = this.groupByField;
        const value = type === "many2one" && to.value ? [to.value, to.displayName] : to.value;
        let isSaved = false;
        try {
          await record._update({ [name]: value }, { withoutOnchange: true });
          isSaved = await record._save();
        } catch (error) {
          throw markUndone(error);
        } finally {
          if (!isSaved) {
            record._discard();
            carry(to, from, place);
          }
        }
        if (!isSaved) return;
      }
      if (!this.canResequence() || to.isFolded) return;
      const wholeDomain = to.count > to.records.length ? to.groupDomain : undefined;
      await this._resequence(
        to.records,
        recordId,
        afterId,
        (order) => (target._records = order),
        wholeDomain,
      );
    });
  }

  /** Moves a column, by numbering the records that the columns stand for, those without a column too. */
  async resequence(movedId: string, afterId?: string | null): Promise<void> {
    const { model, context, groups: before } = this;
    const ordered = { resModel: this.groupByField.relation!, field: "sequence", context };
    this.groups = moved(before, movedId, afterId);
    const columns = this.groups.filter(({ value }) => value);
    const ids = columns.map(({ value }) => value as number);
    const place = columns.findIndex(({ id }) => id === movedId);
    const move = { id: ids[place], afterId: ids[place - 1], beforeId: ids[place + 1] };
    try {
      await model.mutex.exec(async () => {
        const fields = await model.env.services.field.loadFields(ordered.resModel);
        if (fields.sequence)
          return storeMove(model, ordered, await readNumbers(model, ordered, [], ""), move);
        this.groups = before;
        model.notification.add(_t("These columns have an order of their own, which cannot be changed."));
      });
    } catch (error) {
      this.groups = before;
      throw markUndone(error);
    }
  }

  /** The new column is shown although it is empty, which the server may not list. */
  async createGroup(name: string): Promise<void> {
    const { relation = "", name: fieldName } = this.groupByField;
    const value = await createByName(this.model.env, relation, name, this.context);
    const row: Values = { [fieldName]: value, __domain: [...this.domain, [fieldName, "=", value[0]]] };
    this.groups = [...this.groups, new this.model.Class.Group(this.model, this.config, row)];
    this.count++;
  }

  async deleteGroups(groups: Group[]): Promise<void> {
    await this.model.orm.unlink(
      this.groupByField.relation!,
      groups.map(({ value }) => value as number),
      { context: this.context },
    );
    await this.model.reload();
  }
}

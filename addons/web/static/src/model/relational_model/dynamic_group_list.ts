import type { Values } from "@web/core/utils/props";
import { orderByToString } from "@web/search/utils/order_by";
import type { FieldDefinition, ListConfig } from "../types";
import { DynamicList } from "./dynamic_list";
import type { DynamicRecordList } from "./dynamic_record_list";
import type { Group } from "./group";
import { moved } from "./ordering";
import type { Record } from "./record";
import { isNumeric } from "./values";

/** More than this start folded, since each open one is a request. */
const MAX_OPEN_GROUPS = 10;

export class DynamicGroupList extends DynamicList {
  declare groups: Group[];

  get isGrouped(): true {
    return true;
  }

  setup(): void {
    super.setup();
    this.groups = [];
  }

  get groupByField(): FieldDefinition & { name: string } {
    const [name] = this.groupBy[0].split(":");
    return { ...this.fields[name], name };
  }

  /** Those of the open groups. */
  get records(): Record[] {
    return this.groups.flatMap((group) => (group.isFolded ? [] : group.records));
  }

  get recordCount(): number {
    return this.groups.reduce((sum, { count }) => sum + count, 0);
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
    const { groups: rows, length } = await this.readGroups(config);
    if (!rows.length && config.offset) return this._fetch({ ...config, offset: 0 });
    const groups = rows.map(
      (row, i) =>
        new this.model.Class.Group(this.model, config, i < MAX_OPEN_GROUPS ? row : { ...row, __fold: true }),
    );
    const opened = groups.filter(({ isFolded, count }) => !isFolded && count);
    await Promise.all([this.readGroupRecords(groups, config), ...opened.map(({ list }) => list._load())]);
    return () => {
      this._configure(config);
      Object.assign(this, { groups, count: length });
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

  /** Reads the counts and totals again, and leaves the records alone. */
  async refreshTotals(): Promise<void> {
    const { groups: rows } = await this.readGroups(this.config);
    for (const group of this.groups)
      group._setTotals(rows.find((row) => String(row.__domain) === String(group.groupDomain)) ?? {});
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
      [source.count, destination.count] = [source.count - 1, destination.count + 1];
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
        } finally {
          if (!isSaved) record._discard();
          if (!isSaved) carry(to, from, place);
        }
        if (!isSaved) return;
      }
      if (this.canResequence() && !to.isFolded)
        await this._resequence(to.records, recordId, afterId, (order) => (target._records = order));
    });
  }

  /** Moves a column, by numbering the records that the columns stand for. */
  async resequence(movedId: string, afterId?: string | null): Promise<void> {
    const before = this.groups;
    this.groups = moved(before, movedId, afterId);
    const ids = this.groups.flatMap(({ value }) => (value as number | false) || []);
    try {
      await this.model._resequence(this.groupByField.relation!, ids, { context: this.context });
    } catch (error) {
      this.groups = before;
      throw error;
    }
  }

  /** The new column is shown although it is empty, which the server may not list. */
  async createGroup(name: string): Promise<void> {
    const { relation = "", name: fieldName } = this.groupByField;
    const value = await this.model.orm.call<[number, string]>(relation, "name_create", [name], {
      context: this.context,
    });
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

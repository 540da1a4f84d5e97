import { andDomains, type Domain } from "@tyto/formats/domain";
import { _t } from "@web/core/l10n/translation";
import type { Values } from "@web/core/utils/props";
import type { FieldDefinition, GroupState, ListConfig } from "../types";
import { DataPoint } from "./datapoint";
import type { DynamicGroupList } from "./dynamic_group_list";
import type { DynamicRecordList } from "./dynamic_record_list";
import type { Record } from "./record";
import { parseServerValue } from "./values";

/** The records that share a value. A group has the configuration of the list that holds it. */
export class Group extends DataPoint<ListConfig> {
  declare groupByField: FieldDefinition & { name: string };
  /** A many2one's id, a selection's key, or the first day of a period. */
  declare value: unknown;
  /** The value in the form that `default_…` and `write` take. */
  declare serverValue: unknown;
  declare displayName: string;
  declare count: number;
  declare aggregates: Values;
  declare groupDomain: Domain;
  declare isFolded: boolean;
  /** Whether it is folded until the person chooses. */
  declare startsFolded: boolean;
  /** What narrows its records, such as a part of a kanban's progress bar. */
  declare extraDomain?: Domain;
  declare list: DynamicRecordList | DynamicGroupList;
  /** The record that it stands for, when the view has buttons for that. */
  declare record?: Record;
  declare private state: GroupState;

  setup(config: ListConfig, row: Values): void {
    const [spec, ...deeper] = config.groupBy;
    const [name] = spec.split(":");
    const field = { ...config.fields[name], name };
    const raw = row[spec] ?? row[name];
    const range = (row.__range as { [spec: string]: { from: string } | false } | undefined)?.[spec];
    const plain = Array.isArray(raw) ? raw[0] : raw;
    const serverValue = range ? range.from : plain;
    this.groupByField = field;
    this.serverValue = serverValue;
    this.value = range ? parseServerValue(field, serverValue) : serverValue;
    this.displayName = groupLabel(field, raw);
    const stateKey = JSON.stringify(serverValue);
    config.groups[stateKey] ??= { groups: {} };
    this.state = config.groups[stateKey];
    this._setTotals(row);
    this.startsFolded = Boolean(row.__fold) || !config.openGroupsByDefault;
    this.isFolded = this.state.isFolded ?? this.startsFolded;
    this.groupDomain = (row.__domain as Domain | undefined) ?? config.domain;
    this.extraDomain = this.state.extraDomain;
    this.list = this.model._createList({
      ...config,
      groupBy: deeper,
      totals: undefined,
      groups: this.state.groups,
      domain: andDomains(this.groupDomain, this.state.extraDomain ?? []),
      context: {
        ...config.context,
        [`default_${name}`]: field.type === "many2many" ? [serverValue].filter(Boolean) : serverValue,
      },
      limit: this.state.limit ?? this.model.recordsLimit,
      offset: this.state.offset ?? 0,
    });
  }

  /** Addons fold or open a group by setting `_config.isFolded` and then reloading. */
  get _config(): GroupState {
    this.state.isFolded ??= this.isFolded;
    return this.state;
  }

  _setTotals(row: Values): void {
    this.count = Number(row[`${this.groupByField.name}_count`] ?? row.__count ?? 0);
    this.aggregates = Object.fromEntries(
      this.fieldNames
        .filter((name) => name !== this.groupByField.name && typeof row[name] === "number")
        .map((name) => [name, row[name]]),
    );
  }

  get records(): Record[] {
    return this.list.records;
  }

  get hasData(): boolean {
    return this.count > 0;
  }

  async toggle(): Promise<void> {
    // Decided before the wait, so that a second click during it asks for the same and does not undo it.
    const folds = !this.isFolded;
    if (!folds && this.count) await this.list.load();
    if (!folds) this.followSelection();
    this.state.isFolded = folds;
    this.isFolded = folds;
  }

  async loadMore(): Promise<void> {
    this.state.limit = this.records.length + this.model.recordsLimit;
    await this.list.load({ limit: this.state.limit });
  }

  /** Shows another page of its records, which a reload then keeps to. */
  async loadPage({ offset, limit }: { offset: number; limit: number }): Promise<void> {
    await this.list.load({ offset, limit });
    Object.assign(this.state, { offset, limit });
    this.followSelection();
  }

  /** While all of the domain is selected, so are the records that come into sight. */
  private followSelection(): void {
    const { root } = this.model;
    if (!("isDomainSelected" in root && root.isDomainSelected)) return;
    for (const record of this.records) record.toggleSelection(true);
  }

  /** Shows only some of its records, or all again. */
  async applyFilter(domain?: Domain): Promise<void> {
    await this.list.load({ domain: andDomains(this.groupDomain, domain ?? []), offset: 0 });
    this.state.extraDomain = domain;
    this.extraDomain = domain;
  }

  async addNewRecord(atTop = false): Promise<Record> {
    const record = await (this.list as DynamicRecordList).addNewRecord(atTop);
    this.count++;
    return record;
  }

  async addExistingRecord(resId: number, atTop = false): Promise<Record> {
    const record = await (this.list as DynamicRecordList).addExistingRecord(resId, atTop);
    this.count++;
    return record;
  }
}

export function groupLabel({ type, selection }: FieldDefinition, value: unknown): string {
  if (type === "boolean") return value ? _t("Yes") : _t("No");
  if (Array.isArray(value)) return String(value[1]);
  return value === false || value === ""
    ? _t("None")
    : (selection?.find(([key]) => key === value)?.[1] ?? String(value));
}

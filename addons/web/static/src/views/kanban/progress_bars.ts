import { markRaw } from "@odoo/owl";
import { andDomains, type Domain } from "@tyto/formats/domain";
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { Reactive } from "@web/core/utils/reactive";
import { Latest } from "@web/core/utils/concurrency";
import type { DynamicGroupList } from "@web/model/relational_model/dynamic_group_list";
import type { Group } from "@web/model/relational_model/group";
import { groupLabel } from "@web/model/relational_model/group";
import type { ProgressAttributes } from "./kanban_arch_parser";

export interface Bar {
  /** Undefined for the records whose value has no colour. */
  value?: string;
  color: string;
  label: string;
  count: number;
  isActive: boolean;
}

/** The number of records, by group and then by the value of the bar's field. */
type Counts = Record<string, Record<string, number>>;

/** The key under which the server counts a group. */
function keyOf({ groupByField, serverValue, displayName }: Group): string {
  if (typeof serverValue === "boolean") return serverValue ? "True" : "False";
  return groupByField.type.startsWith("date") ? displayName : String(serverValue);
}

/** How each column's records divide by one field, and which part a column is filtered to. */
export class ProgressBars extends Reactive {
  private counts: Counts = {};
  /** The sum of a column that is filtered to one part, by that part's domain. */
  private filteredSums: Record<string, number> = {};
  private readonly loads = markRaw(new Latest());

  constructor(private readonly attributes: ProgressAttributes) {
    super();
  }

  async load({ model, resModel, domain, groupBy, context, groups }: DynamicGroupList): Promise<void> {
    const { fieldName: field, colors } = this.attributes;
    const kwargs = { domain, context, group_by: groupBy[0], progress_bar: { field, colors } };
    const answers = Promise.all([
      model.orm.call<Counts>(resModel, "read_progress_bar", [], kwargs),
      ...groups.map((group) => this.loadFilteredSum(group, group.extraDomain)),
    ]);
    await this.loads.run(answers, ([counts]) => (this.counts = counts));
  }

  private async loadFilteredSum(group: Group, filter: Domain | undefined): Promise<void> {
    const { sumField } = this.attributes;
    const aggregator = sumField && group.fields[sumField].aggregator;
    if (!aggregator || !filter) return;
    const { model, resModel, groupDomain, context } = group;
    const domain = andDomains(groupDomain, filter);
    const [row] = await model.orm.readGroup(resModel, domain, [`${sumField}:${aggregator}`], [], { context });
    this.filteredSums[JSON.stringify(domain)] = Number(row?.[sumField] ?? 0);
  }

  barsOf(group: Group): Bar[] {
    const { colors, fieldName } = this.attributes;
    const counts = this.counts[keyOf(group)] ?? {};
    // The group keeps its filter when the view is left, so the mark is worked out from that.
    const isActive = (value?: string) => deepEqual(group.extraDomain, this.domainOf(value));
    const bars = Object.entries(colors).map(([value, color]) => ({
      value,
      color,
      label: groupLabel(group.fields[fieldName], value),
      count: counts[value] ?? 0,
      isActive: isActive(value),
    }));
    const rest = group.count - bars.reduce((sum, { count }) => sum + count, 0);
    return [...bars, { color: "200", label: _t("Other"), count: rest, isActive: isActive() }].filter(
      ({ count, isActive }) => count > 0 || isActive,
    );
  }

  /** The figure beside the bar, for the cards that the column shows. */
  totalOf(group: Group): number {
    const { sumField } = this.attributes;
    const { extraDomain, groupDomain } = group;
    if (extraDomain && !sumField)
      return this.barsOf(group).find(({ isActive }) => isActive)?.count ?? group.list.count;
    if (extraDomain) return this.filteredSums[JSON.stringify(andDomains(groupDomain, extraDomain))] ?? 0;
    return sumField ? Number(group.aggregates[sumField] ?? 0) : group.count;
  }

  async toggle(group: Group, { value, isActive }: Bar): Promise<void> {
    const filter = isActive ? undefined : this.domainOf(value);
    await Promise.all([this.loadFilteredSum(group, filter), group.applyFilter(filter)]);
  }

  private domainOf(value: string | undefined): Domain {
    const { fieldName, colors } = this.attributes;
    return [value === undefined ? [fieldName, "not in", Object.keys(colors)] : [fieldName, "=", value]];
  }
}

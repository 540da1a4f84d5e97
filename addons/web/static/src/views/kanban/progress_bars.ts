import type { Domain } from "@tyto/formats/domain";
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { Reactive } from "@web/core/utils/reactive";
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

/** The key under which the server counts a group. */
function keyOf({ groupByField, serverValue, displayName }: Group): string {
  if (typeof serverValue === "boolean") return serverValue ? "True" : "False";
  return groupByField.type.startsWith("date") ? displayName : String(serverValue);
}

/** How each column's records divide by one field, and which part a column is filtered to. */
export class ProgressBars extends Reactive {
  private counts: Record<string, Record<string, number>> = {};

  constructor(private readonly attributes: ProgressAttributes) {
    super();
  }

  async load({ model, resModel, domain, groupBy, context }: DynamicGroupList): Promise<void> {
    const { fieldName: field, colors } = this.attributes;
    const kwargs = { domain, context, group_by: groupBy[0], progress_bar: { field, colors } };
    this.counts = await model.orm.call(resModel, "read_progress_bar", [], kwargs);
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

  totalOf(group: Group): number {
    const { sumField } = this.attributes;
    return sumField ? Number(group.aggregates[sumField] ?? 0) : group.count;
  }

  toggle(group: Group, { value, isActive }: Bar): Promise<void> {
    return group.applyFilter(isActive ? undefined : this.domainOf(value));
  }

  private domainOf(value: string | undefined): Domain {
    const { fieldName, colors } = this.attributes;
    return [value === undefined ? [fieldName, "not in", Object.keys(colors)] : [fieldName, "=", value]];
  }
}

import { asBoolean, withoutBlanks } from "@web/core/utils/narrow";
import type { Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import { _t } from "@web/core/l10n/translation";
import { COUNT, ReportModel, type Group } from "../reporting/report_model";

export interface GraphSettings {
  mode: "bar" | "line" | "pie";
  measure: string;
  groupBy: string[];
  order: "ASC" | "DESC" | null;
  stacked: boolean;
  cumulated: boolean;
}

export interface Series {
  label: string;
  data: number[];
  /** The group behind each point, where there is one. */
  groups: (Group | undefined)[];
}

export class GraphModel extends ReportModel<GraphSettings> {
  protected initialSettings(context: Values, groupBy: string[]): GraphSettings {
    const { type = "bar", order, stacked, cumulated } = this.params.arch.attributes;
    return {
      mode: context.graph_mode ?? type,
      measure: context.graph_measure ?? this.archSpecs((kind) => kind === "measure").at(-1) ?? COUNT,
      groupBy: context.graph_groupbys ?? this.regrouped(groupBy).groupBy,
      order: context.graph_order ?? order?.toUpperCase() ?? null,
      stacked: context.graph_stacked ?? exprToBoolean(stacked ?? "1"),
      cumulated: context.graph_cumulated ?? exprToBoolean(cumulated),
    } as GraphSettings;
  }

  protected readSettings(saved: Values): Partial<GraphSettings> {
    const settings = withoutBlanks({
      mode: (["bar", "line", "pie"] as const).find((mode) => mode === saved.mode),
      measure: this.isMeasure(saved.measure) ? saved.measure : undefined,
      stacked: asBoolean(saved.stacked),
      cumulated: asBoolean(saved.cumulated),
    });
    const groupBy = this.readGroupBy(saved.groupBy);
    const order = (["ASC", "DESC", null] as const).find((known) => known === saved.order);
    return { ...settings, ...(groupBy && { groupBy }), ...(order !== undefined && { order }) };
  }

  get savedContext(): Values {
    const { groupBy, ...rest } = this.settings;
    return Object.fromEntries(
      Object.entries({ ...rest, groupbys: groupBy }).map(([key, value]) => [`graph_${key}`, value]),
    );
  }

  protected regrouped(groupBy: string[]): Pick<GraphSettings, "groupBy"> {
    return { groupBy: groupBy.length ? groupBy : this.archSpecs((kind) => kind !== "measure") };
  }

  protected async fetch({ groupBy, measure }: GraphSettings): Promise<Group[][]> {
    return [await this.readGroups(groupBy, [measure])];
  }

  /** The first grouping runs along the axis, and the others make the series. A pie has a slice for each group. */
  get data(): { labels: string[]; datasets: Series[] } {
    const { mode, measure, order, cumulated } = this.settings;
    const [groups = []] = this.groups;
    const cut = mode === "pie" ? Infinity : 1;
    const collect = (from: number, to?: number): Map<string, Group[]> => {
      const found = new Map<string, Group[]>();
      for (const group of groups) {
        const key = JSON.stringify(group.keys.slice(from, to));
        if (!found.get(key)?.push(group)) found.set(key, [group]);
      }
      return found;
    };
    const sum = (parts: Group[]): number =>
      parts.reduce((total, { values }) => total + Number(values[measure]), 0);
    const points = [...collect(0, cut).values()];
    if (order && mode !== "pie") points.sort((a, b) => (sum(a) - sum(b)) * (order === "ASC" ? 1 : -1));
    const datasets = [...collect(cut).values()].map((series) => {
      const own = new Set(series);
      const found = points.map((point) => point.find((group) => own.has(group)));
      let runningTotal = 0;
      const data = found.map((group) => Number(group?.values[measure] ?? 0));
      return {
        label: series[0].labels.slice(cut).join(" / ") || this.labelOf(measure),
        data: cumulated && mode === "line" ? data.map((value) => (runningTotal += value)) : data,
        groups: found,
      };
    });
    return {
      labels: points.map(([{ labels }]) => labels.slice(0, cut).join(" / ") || _t("Total")),
      datasets,
    };
  }
}

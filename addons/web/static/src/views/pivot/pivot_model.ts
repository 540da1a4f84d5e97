import { _t } from "@web/core/l10n/translation";
import { asPositive, asTexts, asValues } from "@web/core/utils/narrow";
import { range } from "@web/core/utils/numbers";
import type { Values } from "@web/core/utils/props";
import { COUNT, ReportModel, type Group } from "../reporting/report_model";

export type AxisName = "row" | "col";

interface Axis {
  groupBy: string[];
  /** Headers above this depth are open, unless `toggled` says otherwise. */
  openDepth: number;
  toggled: Record<string, boolean>;
}

export interface PivotSettings extends Record<AxisName, Axis> {
  measures: string[];
  /** Rows are ordered by one column's measure. */
  sorted?: { column: string[]; measure: string; sign: 1 | -1 };
}

export interface Header {
  id: string;
  keys: string[];
  label: string;
  /** Empty when it is closed. */
  children: Header[];
}

const idOf = (keys: string[]): string => JSON.stringify(keys);

const openAxis = (groupBy: string[]): Axis => ({ groupBy, openDepth: groupBy.length, toggled: {} });

export const flatten = (header: Header): Header[] => [header, ...header.children.flatMap(flatten)];

export class PivotModel extends ReportModel<PivotSettings> {
  /** The groups of each total, by the depth of its row and by its keys. */
  private readonly indexes = new WeakMap<Group[][], Map<string, Group>>();

  protected initialSettings(context: Values, groupBy: string[]): PivotSettings {
    const { default_order: order, display_quantity: withCount } = this.params.arch.attributes;
    const inArch = [...(withCount ? [COUNT] : []), ...this.archSpecs((type) => type === "measure")];
    const [measure, direction] = order?.split(" ") ?? [];
    return {
      measures: (context.pivot_measures as string[] | undefined) ?? (inArch.length ? inArch : [COUNT]),
      row: context.pivot_row_groupby
        ? openAxis(context.pivot_row_groupby as string[])
        : this.regrouped(groupBy).row,
      col: openAxis(
        (context.pivot_column_groupby as string[] | undefined) ?? this.archSpecs((type) => type === "col"),
      ),
      sorted: measure ? { column: [], measure, sign: direction === "desc" ? -1 : 1 } : undefined,
    };
  }

  protected readSettings(saved: Values): Partial<PivotSettings> {
    const settings: Partial<PivotSettings> = {};
    if (saved.measures) settings.measures = asTexts(saved.measures).filter((name) => this.isMeasure(name));
    for (const name of ["row", "col"] as const) {
      const axis = asValues(saved[name]);
      const groupBy = this.readGroupBy(axis.groupBy);
      const toggled = asValues(axis.toggled) as Axis["toggled"];
      if (groupBy) settings[name] = { groupBy, openDepth: asPositive(axis.openDepth) ?? 0, toggled };
    }
    if ("sorted" in saved) {
      const { column, measure, sign } = asValues(saved.sorted);
      settings.sorted = this.isMeasure(measure)
        ? { column: asTexts(column), measure, sign: sign === -1 ? -1 : 1 }
        : undefined;
    }
    return settings;
  }

  get savedContext(): Values {
    const { measures, row, col } = this.settings;
    return { pivot_measures: measures, pivot_row_groupby: row.groupBy, pivot_column_groupby: col.groupBy };
  }

  protected regrouped(groupBy: string[]): Pick<PivotSettings, "row"> {
    return { row: openAxis(groupBy.length ? groupBy : this.archSpecs((type) => type === "row")) };
  }

  /** An average cannot be added up, so the server works out the totals of every pair of depths. */
  protected fetch({ row, col, measures }: PivotSettings): Promise<Group[][]> {
    const prefixes = ({ groupBy }: Axis): string[][] =>
      range(0, groupBy.length + 1).map((depth) => groupBy.slice(0, depth));
    return Promise.all(
      prefixes(row).flatMap((rows) =>
        prefixes(col).map((cols) => this.readGroups([...rows, ...cols], measures)),
      ),
    );
  }

  groupAt(rowKeys: string[], colKeys: string[]): Group | undefined {
    if (!this.indexes.has(this.groups)) {
      const width = this.settings.col.groupBy.length + 1;
      const entries = this.groups.flatMap((groups, i) =>
        groups.map((group) => [Math.floor(i / width) + idOf(group.keys), group] as const),
      );
      this.indexes.set(this.groups, new Map(entries));
    }
    return this.indexes.get(this.groups)!.get(rowKeys.length + idOf([...rowKeys, ...colKeys]));
  }

  headerOf(name: AxisName, keys: string[] = [], label = _t("Total")): Header {
    const { col, sorted, [name]: axis } = this.settings;
    const id = idOf(keys);
    const depth = keys.length;
    const isOpen = depth < axis.groupBy.length && (axis.toggled[id] ?? depth < axis.openDepth);
    const below = isOpen ? this.groups[(depth + 1) * (name === "row" ? col.groupBy.length + 1 : 1)] : [];
    const children = below
      .filter((group) => keys.every((key, i) => group.keys[i] === key))
      .map((group) => this.headerOf(name, group.keys, group.labels[depth]));
    if (sorted && name === "row") {
      const valueOf = (header: Header): number =>
        Number(this.groupAt(header.keys, sorted.column)?.values[sorted.measure] ?? 0);
      children.sort((a, b) => (valueOf(a) - valueOf(b)) * sorted.sign);
    }
    return { id, keys, label, children };
  }

  /** `spec` is the field to go down by, when the header is at the last level. */
  open(name: AxisName, { id }: Header, spec?: string): Promise<void> {
    const axis = this.settings[name];
    const groupBy = spec ? [...axis.groupBy, spec] : axis.groupBy;
    return this.update({ [name]: { ...axis, groupBy, toggled: { ...axis.toggled, [id]: true } } });
  }

  /** A level that no header shows any more is forgotten, so that another field can take its place. */
  close(name: AxisName, header: Header): Promise<void> {
    const axis = this.settings[name];
    const hidden = flatten(header)
      .slice(1)
      .map(({ id }) => id);
    const depth = Math.max(
      ...flatten(this.headerOf(name))
        .filter(({ id }) => !hidden.includes(id))
        .map(({ keys }) => keys.length),
    );
    const toggled = {
      ...axis.toggled,
      ...Object.fromEntries([header.id, ...hidden].map((id) => [id, false])),
    };
    return this.update({
      [name]: { groupBy: axis.groupBy.slice(0, depth), openDepth: Math.min(axis.openDepth, depth), toggled },
    });
  }

  expandAll(): Promise<void> {
    return this.update({
      row: openAxis(this.settings.row.groupBy),
      col: openAxis(this.settings.col.groupBy),
    });
  }

  flip(): Promise<void> {
    return this.update({ row: this.settings.col, col: this.settings.row, sorted: undefined });
  }

  sortRows(column: string[], measure: string): Promise<void> {
    return this.update({ sorted: { column, measure, sign: this.signOf(column, measure) === 1 ? -1 : 1 } });
  }

  signOf(column: string[], measure: string): number | undefined {
    const { sorted } = this.settings;
    return sorted?.measure === measure && idOf(sorted.column) === idOf(column) ? sorted.sign : undefined;
  }
}

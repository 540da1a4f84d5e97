import { _t } from "@web/core/l10n/translation";
import { downloadCsv } from "@web/core/utils/csv";
import { range } from "@web/core/utils/numbers";
import { getIntervalOptions } from "@web/search/utils/dates";
import { groupableFields, isDateType } from "@web/search/utils/group_by";
import { ReportRenderer } from "../reporting/report_renderer";
import { flatten, type Header, type PivotModel } from "./pivot_model";

const leavesOf = (header: Header): Header[] => flatten(header).filter(({ children }) => !children.length);

export class PivotRenderer extends ReportRenderer<PivotModel> {
  static template = "web.PivotRenderer";

  get table() {
    const top = this.model.headerOf("col");
    const leaves = leavesOf(top);
    const height = Math.max(...leaves.map(({ keys }) => keys.length)) + 1;
    const levels = range(0, height).map((depth) =>
      flatten(top)
        .filter(({ keys }) => keys.length === depth)
        .map((header) => ({
          header,
          width: leavesOf(header).length,
          height: header.children.length ? 1 : height - depth,
        })),
    );
    const hasTotal = top.children.length > 0;
    return {
      levels,
      hasTotal,
      columns: hasTotal ? [...leaves, top] : leaves,
      rows: flatten(this.model.headerOf("row")),
    };
  }

  /** What a header at the last level can be opened by. */
  get groupChoices(): { spec: string; label: string }[] {
    const { params, settings } = this.model;
    const used = [...settings.row.groupBy, ...settings.col.groupBy];
    return groupableFields(params.fields)
      .flatMap(({ name, string, type }) =>
        isDateType(type)
          ? getIntervalOptions().map(({ id, description }) => ({
              spec: `${name}:${id}`,
              label: `${string}: ${description}`,
            }))
          : [{ spec: name, label: string }],
      )
      .filter(({ spec }) => !used.includes(spec));
  }

  onMeasureSelected(measure: string): void {
    const { measures } = this.model.settings;
    void this.model.update({
      measures: measures.includes(measure)
        ? measures.filter((other) => other !== measure)
        : [...measures, measure],
    });
  }

  download(): void {
    const { model } = this;
    const { columns, rows } = this.table;
    const cells = columns.flatMap((column) =>
      model.settings.measures.map((measure) => ({ column, measure })),
    );
    const pathOf = (rowKeys: string[], colKeys: string[]): string =>
      model.groupAt(rowKeys, colKeys)?.labels.join(" / ") || _t("Total");
    const valueAt = (row: Header, { column, measure }: (typeof cells)[number]) => {
      const value = model.groupAt(row.keys, column.keys)?.values[measure];
      return typeof value === "number" ? model.cellOf(measure, value) : "";
    };
    downloadCsv(`${model.params.resModel}.csv`, [
      ["", ...cells.map(({ column, measure }) => `${pathOf([], column.keys)}: ${model.labelOf(measure)}`)],
      ...rows.map((row) => [pathOf(row.keys, []), ...cells.map((cell) => valueAt(row, cell))]),
    ]);
  }
}

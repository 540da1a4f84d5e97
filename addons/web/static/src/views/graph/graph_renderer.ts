import { onWillStart, useEffect, useRef } from "@odoo/owl";
import type { Chart, ChartConfiguration } from "chart.js";
import { loadBundle } from "@web/core/assets";
import { getColor, hexToRGBA } from "@web/core/colors/colors";
import type { Ref } from "@web/core/utils/hooks";
import { ReportRenderer } from "../reporting/report_renderer";
import type { GraphModel } from "./graph_model";

export class GraphRenderer extends ReportRenderer<GraphModel> {
  static template = "web.GraphRenderer";

  declare canvasRef: Ref<HTMLCanvasElement>;
  declare chart?: Chart;

  setup(): void {
    super.setup();
    onWillStart(() => loadBundle("web.chartjs_lib"));
    this.canvasRef = useRef<HTMLCanvasElement>("canvas");
    useEffect(
      () => {
        this.renderChart();
        return () => this.chart?.destroy();
      },
      (): unknown[] => [this.canvasRef.el, this.model.groups, this.model.settings],
    );
  }

  onMeasureSelected(measure: string): void {
    void this.model.update({ measure });
  }

  /** The chart in words, for those who cannot see it. */
  get description(): string {
    const { labels, datasets } = this.model.data;
    const total = (i: number): number => datasets.reduce((sum, { data }) => sum + data[i], 0);
    const { measure } = this.model.settings;
    return `${this.model.labelOf(measure)}: ${labels.map((label, i) => `${label} ${this.model.format(measure, total(i))}`).join(", ")}`;
  }

  renderChart(): void {
    const GlobalChart = Reflect.get(globalThis, "Chart") as typeof Chart;
    this.chart = this.canvasRef.el ? new GlobalChart(this.canvasRef.el, this.getChartConfig()) : undefined;
  }

  getChartConfig(): ChartConfiguration {
    const { model } = this;
    const { mode, measure, stacked, groupBy } = model.settings;
    const { labels, datasets } = model.data;
    const styles = {
      bar: (i: number) => ({ backgroundColor: getColor(i), borderRadius: 3, maxBarThickness: 140 }),
      line: (i: number) => ({
        borderColor: getColor(i),
        backgroundColor: hexToRGBA(getColor(i), 0.3),
        fill: datasets.length === 1 || (stacked && (i ? "-1" : true)),
      }),
      pie: () => ({ backgroundColor: labels.map((_, i) => getColor(i)) }),
    };
    const axis = (spec: string | undefined) => ({
      stacked,
      title: { display: Boolean(spec), text: model.labelOf(spec ?? "") },
    });
    const ticks = model.hasWidget(measure)
      ? { callback: (value: unknown) => model.format(measure, Number(value)) }
      : {};
    return {
      type: mode,
      data: { labels, datasets: datasets.map(({ label, data }, i) => ({ label, data, ...styles[mode](i) })) },
      options: {
        maintainAspectRatio: false,
        animation: { duration: 250 },
        scales:
          mode === "pie"
            ? {}
            : {
                x: { ...axis(groupBy[0]), grid: { display: false } },
                y: { ...axis(measure), beginAtZero: true, ticks },
              },
        plugins: {
          legend: { align: mode === "pie" ? "center" : "end", labels: { boxWidth: 14 } },
          tooltip: {
            callbacks: {
              label: ({ dataset, raw }) => `${dataset.label}: ${model.format(measure, Number(raw))}`,
            },
          },
        },
        onClick: (_, [point]) => {
          const group = point && datasets[point.datasetIndex].groups[point.index];
          if (group) this.props.openRecords(group.domain);
        },
      },
    };
  }
}

import { registry } from "@web/core/registry";
import { reportProps } from "../reporting/report_controller";
import { ReportArchParser } from "../reporting/report_model";
import { PIVOT } from "../lazy_views";
import { PivotController } from "./pivot_controller";
import { PivotModel } from "./pivot_model";
import { PivotRenderer } from "./pivot_renderer";

export const pivotView = {
  ...PIVOT,
  Controller: PivotController,
  Renderer: PivotRenderer,
  Model: PivotModel,
  ArchParser: ReportArchParser,
  buttonTemplate: "web.PivotView.Buttons",
  props: reportProps,
};

registry.category("views").add("pivot", pivotView, { force: true });

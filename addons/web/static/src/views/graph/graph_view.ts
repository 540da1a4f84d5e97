import { registry } from "@web/core/registry";
import { reportProps } from "../reporting/report_controller";
import { ReportArchParser } from "../reporting/report_model";
import { GRAPH } from "../lazy_views";
import { GraphController } from "./graph_controller";
import { GraphModel } from "./graph_model";
import { GraphRenderer } from "./graph_renderer";

export const graphView = {
  ...GRAPH,
  Controller: GraphController,
  Renderer: GraphRenderer,
  Model: GraphModel,
  ArchParser: ReportArchParser,
  buttonTemplate: "web.GraphView.Buttons",
  props: reportProps,
};

registry.category("views").add("graph", graphView, { force: true });

import { ReportController } from "../reporting/report_controller";

export class GraphController extends ReportController {
  static template = "web.GraphView";
}

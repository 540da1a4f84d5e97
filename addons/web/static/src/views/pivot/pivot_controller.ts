import { ReportController } from "../reporting/report_controller";

export class PivotController extends ReportController {
  static template = "web.PivotView";
}

/**
 * The calendar view, which is loaded when it is first shown. `CalendarModel` loads the records of one period, and
 * the filters beside them. The renderers hand those to FullCalendar, and turn its gestures into calls of the
 * controller, which opens dialogs and has the model write.
 */
import { registry } from "@web/core/registry";
import { propsWithArch } from "../utils";
import { CalendarArchParser } from "./calendar_arch_parser";
import { CalendarController } from "./calendar_controller";
import { CalendarModel } from "./calendar_model";
import { CalendarRenderer } from "./calendar_renderer";
import { CALENDAR } from "../lazy_views";

export const calendarView = {
  ...CALENDAR,
  searchMenuTypes: ["filter", "favorite"],
  ArchParser: CalendarArchParser,
  Controller: CalendarController,
  Model: CalendarModel,
  Renderer: CalendarRenderer,
  buttonTemplate: "web.CalendarController.controlButtons",
  props: propsWithArch,
};

registry.category("views").add("calendar", calendarView, { force: true });

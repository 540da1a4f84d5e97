import { registry } from "@web/core/registry";
import { propsWithArch } from "../utils";
import { CalendarArchParser } from "./calendar_arch_parser";
import { CalendarController } from "./calendar_controller";
import { CalendarModel } from "./calendar_model";
import { CalendarRenderer } from "./calendar_renderer";
import { CALENDAR } from "./lazy_calendar_view";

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

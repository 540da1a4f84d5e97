import { _t } from "@web/core/l10n/translation";
import { addLazily } from "../reporting/reporting_view";

export const CALENDAR = {
  type: "calendar",
  display_name: _t("Calendar"),
  icon: "fa fa-calendar",
  multiRecord: true,
};

addLazily(CALENDAR, async () => (await import("./calendar_view")).calendarView);

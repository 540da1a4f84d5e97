// Registers the views whose code is fetched when one is first shown. The view switcher needs only their descriptions.
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";

export const GRAPH = {
  type: "graph",
  display_name: _t("Graph"),
  icon: "fa fa-area-chart",
  multiRecord: true,
};
export const PIVOT = {
  type: "pivot",
  display_name: _t("Pivot"),
  icon: "oi oi-view-pivot",
  multiRecord: true,
};
export const CALENDAR = {
  type: "calendar",
  display_name: _t("Calendar"),
  icon: "fa fa-calendar",
  multiRecord: true,
};

/** Stands in the registry for a view whose code is fetched when it is first shown. */
export function addLazily(description: typeof GRAPH, load: () => Promise<object>): void {
  const views = registry.category("views");
  // An addon that imports the view has registered the real one.
  if (!views.contains(description.type)) views.add(description.type, { ...description, load });
}

addLazily(GRAPH, async () => (await import("./graph/graph_view")).graphView);
addLazily(PIVOT, async () => (await import("./pivot/pivot_view")).pivotView);
addLazily(CALENDAR, async () => (await import("./calendar/calendar_view")).calendarView);

import { Component } from "@odoo/owl";
import type { AnyComponent, Components, PropsOf } from "@web/core/utils/props";
import { CalendarCommonRenderer } from "./calendar_common/calendar_common_renderer";
import { rendererProps } from "./calendar_types";
import { CalendarYearRenderer } from "./calendar_year/calendar_year_renderer";

export class CalendarRenderer extends Component<PropsOf<typeof rendererProps>> {
  static template = "web.CalendarRenderer";
  static components: Components = {
    day: CalendarCommonRenderer,
    week: CalendarCommonRenderer,
    month: CalendarCommonRenderer,
    year: CalendarYearRenderer,
  };
  static props = rendererProps;

  get calendarComponent(): AnyComponent {
    return (this.constructor as typeof CalendarRenderer).components[this.props.model.scale];
  }

  get calendarKey(): string {
    return this.props.model.scale;
  }
}

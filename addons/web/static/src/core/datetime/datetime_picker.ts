import { Component, onWillUpdateProps, useEffect, useRef } from "@odoo/owl";
import type { DateTime, DurationLikeObject } from "luxon";
import { today } from "../l10n/dates";
import { localization } from "../l10n/localization";
import { range } from "../utils/numbers";
import { optional, type PropsOf } from "../utils/props";

const props = {
  value: optional<DateTime | false>(),
  type: optional<"date" | "datetime">(String),
  minDate: optional<DateTime>(),
  maxDate: optional<DateTime>(),
  onSelect: optional<(value: DateTime, unit: "date" | "time") => unknown>(Function),
  "*": optional(),
};

const KEY_STEPS: Record<string, DurationLikeObject> = {
  ArrowLeft: { days: -1 },
  ArrowRight: { days: 1 },
  ArrowUp: { weeks: -1 },
  ArrowDown: { weeks: 1 },
  PageUp: { months: -1 },
  PageDown: { months: 1 },
};

export class DateTimePicker extends Component<PropsOf<typeof props>> {
  static template = "web.DateTimePicker";
  static props = props;
  static defaultProps = { type: "datetime" };
  /** The day that the keyboard is on, which decides the month shown. */
  cursor = this.props.value || today();
  today = today();
  private followsKeyboard = false;

  setup() {
    const root = useRef("root");
    onWillUpdateProps(({ value }: DateTimePicker["props"]) => {
      this.cursor = value || this.cursor;
    });
    useEffect(() => {
      if (this.followsKeyboard)
        root.el?.querySelector<HTMLElement>(".o_date_item_cell[tabindex='0']")?.focus();
      this.followsKeyboard = false;
    });
  }

  /** Six weeks, so that the picker keeps its height. */
  get days(): DateTime[] {
    const first = this.cursor.startOf("month");
    const lead = (first.weekday - localization.weekStart + 7) % 7;
    return range(0, 42).map((index) => first.plus({ days: index - lead }));
  }

  isAllowed(day: DateTime): boolean {
    const { minDate, maxDate } = this.props;
    return !(minDate && day < minDate.startOf("day")) && !(maxDate && day > maxDate);
  }

  move(step: DurationLikeObject) {
    this.cursor = this.cursor.plus(step);
    this.render();
  }

  selectDay(day: DateTime) {
    const { hour = 0, minute = 0, second = 0 } = (this.props.type === "datetime" && this.props.value) || {};
    return this.props.onSelect?.(day.set({ hour, minute, second }), "date");
  }

  selectTime(text: string) {
    const [hour, minute] = text.split(":").map(Number);
    return (
      text && this.props.onSelect?.((this.props.value || this.today).set({ hour, minute, second: 0 }), "time")
    );
  }

  onKeydown(event: KeyboardEvent) {
    if (!KEY_STEPS[event.key]) return;
    event.preventDefault();
    this.followsKeyboard = true;
    this.move(KEY_STEPS[event.key]);
  }
}

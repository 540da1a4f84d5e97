import { Component, useEffect, useExternalListener } from "@odoo/owl";
import { browser } from "../browser/browser";
import { optional, required, type PropsOf } from "../utils/props";

const DURATIONS: Record<string, number | undefined> = { fast: 2000, medium: 3500, slow: 4500 };

const props = {
  close: required<() => void>(Function),
  message: optional(),
  fadeout: optional(String),
  imgUrl: optional(String),
  Component: optional(Function),
  props: optional(Object),
};

export class RainbowMan extends Component<PropsOf<typeof props>> {
  static template = "web.RainbowMan";
  static props = props;

  setup() {
    useExternalListener(document.body, "pointerdown", () => this.props.close());
    useEffect(
      () => {
        const duration = DURATIONS[this.props.fadeout ?? "medium"];
        const timer = duration && browser.setTimeout(this.props.close, duration);
        return () => browser.clearTimeout(timer);
      },
      () => [],
    );
  }
}

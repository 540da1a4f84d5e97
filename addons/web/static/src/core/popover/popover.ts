import { Component, useEffect, useExternalListener, xml } from "@odoo/owl";
import { useHotkey } from "../hotkeys/hotkey_hook";
import { usePosition, type PositionOptions } from "../position/position_hook";
import { useForwardRefToParent, type Ref } from "../utils/hooks";
import { isInOrAbove } from "../overlay/overlay_utils";
import { acceptsProp, optional, required, type AnyComponent, type PropsOf } from "../utils/props";

const props = {
  target: required<HTMLElement>(),
  component: required<AnyComponent>(Function),
  componentProps: required<object>(Object),
  close: required<() => void>(Function),
  class: optional<string | object>(),
  role: optional(String),
  position: optional(String),
  closeOnClickAway: optional<boolean | ((target: HTMLElement) => boolean)>([Boolean, Function]),
  closeOnEscape: optional(Boolean),
  onPositioned: optional<PositionOptions["onPositioned"]>(Function),
  ref: optional(Function),
};

export class Popover extends Component<PropsOf<typeof props>> {
  static template = xml`
    <div t-ref="ref" class="o_popover popover" t-att-class="props.class" t-att-role="props.role">
      <t t-component="props.component" t-props="contentProps"/>
    </div>`;
  static props = props;
  static defaultProps = { closeOnClickAway: true, closeOnEscape: true };
  declare popoverRef: Ref;

  setup() {
    const { target, position, onPositioned, closeOnEscape, close } = this.props;
    this.popoverRef = useForwardRefToParent("ref");
    usePosition("ref", () => target, { position, onPositioned, margin: 6 });
    if (closeOnEscape) useHotkey("escape", close, { global: true });
    useExternalListener(
      window,
      "pointerdown",
      (event) => this.onClickAway(event.target as HTMLElement),
      true,
    );
    useEffect(
      () => {
        const observer = new MutationObserver(() => target.isConnected || close());
        observer.observe(document.body, { childList: true, subtree: true });
        if (!target.isConnected) close();
        return () => observer.disconnect();
      },
      () => [],
    );
  }

  get contentProps(): object {
    const { component, componentProps, close } = this.props;
    return acceptsProp(component, "close") ? { ...componentProps, close } : componentProps;
  }

  onClickAway(clicked: HTMLElement) {
    const { target, closeOnClickAway, close } = this.props;
    const popover = this.popoverRef.el;
    if (!popover || target.contains(clicked) || isInOrAbove(popover, clicked)) return;
    if (typeof closeOnClickAway === "function" ? closeOnClickAway(clicked) : closeOnClickAway) close();
  }
}

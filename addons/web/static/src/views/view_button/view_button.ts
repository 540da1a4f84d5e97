import { Component } from "@odoo/owl";
import { useDropdownCloser } from "@web/core/dropdown/dropdown_hooks";
import { optional, type PropsOf, type Values } from "@web/core/utils/props";
import { isRepeatedClick } from "@web/core/utils/ui";
import type { Env } from "@web/env";
import type { RelationalRecord } from "../fields/standard_field_props";
import type { ButtonClick, ClickParams, ResParams } from "./view_button_hook";

const props = {
  record: optional<RelationalRecord>(Object),
  clickParams: optional<ClickParams>(Object),
  tag: optional(String),
  string: optional<string>(),
  title: optional<string>(),
  icon: optional<string>(),
  className: optional<string>(),
  defaultRank: optional(String),
  size: optional(String),
  disabled: optional<boolean>(),
  attrs: optional<Values>(Object),
  "*": optional(),
};

export class ViewButton extends Component<
  PropsOf<typeof props>,
  Env & { onClickViewButton(click: ButtonClick): unknown }
> {
  static template = "web.views.ViewButton";
  static props = props;
  static defaultProps = { tag: "button", className: "", clickParams: {}, attrs: {} };
  private dropdown = useDropdownCloser();

  get clickParams(): ClickParams {
    return this.props.clickParams!;
  }

  get classNames(): string {
    const { tag, defaultRank, size, className = "" } = this.props;
    const own = className.replace("oe_highlight", "btn-primary").replace("oe_link", "btn-link");
    const hasRank = /\bbtn-(?!sm|lg)/.test(own);
    const isButton = tag === "button" || hasRank;
    return [
      "o_view_button",
      isButton && "btn",
      isButton && !hasRank && defaultRank,
      size && `btn-${size}`,
      own,
    ]
      .filter(Boolean)
      .join(" ");
  }

  get iconClass(): string | undefined {
    const prefix = /^(fa|oi)-/.exec(this.props.icon ?? "")?.[1];
    return prefix && `o_button_icon ${prefix} ${prefix}-fw ${this.props.icon}`;
  }

  getResParams(): ResParams {
    const { resModel, resId, context, evalContext } = this.props.record!;
    return { resModel, resId, resIds: resId ? [resId] : [], context, evalContext };
  }

  onClick(event: Event) {
    event.preventDefault();
    if (isRepeatedClick(event)) return;
    this.dropdown.closeAll();
    const { clickParams, props } = this;
    return this.env.onClickViewButton({
      clickParams,
      record: props.record,
      getResParams: () => this.getResParams(),
    });
  }
}

import { Component } from "@odoo/owl";
import { uniqueId } from "../utils/functions";
import { optional, type PropsOf } from "../utils/props";

const props = {
  id: optional<string>(),
  name: optional(String),
  value: optional<boolean>(),
  disabled: optional<boolean>(),
  indeterminate: optional(Boolean),
  className: optional(String),
  /** For a box with no visible label. */
  ariaLabel: optional(String),
  onChange: optional<(checked: boolean) => unknown>(Function),
  slots: optional(Object),
};

export class CheckBox extends Component<PropsOf<typeof props>> {
  static template = "web.CheckBox";
  static props = props;

  id = uniqueId("checkbox-comp-");

  /** The whole box is a target, and no click on it reaches the row or card around it. */
  onClick(event: MouseEvent) {
    event.stopPropagation();
    if (event.target === event.currentTarget) (event.target as HTMLElement).querySelector("input")?.click();
  }

  onChange(event: Event) {
    if (!this.props.disabled) this.props.onChange?.((event.target as HTMLInputElement).checked);
  }
}

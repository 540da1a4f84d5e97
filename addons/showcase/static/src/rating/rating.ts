import { Component, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";

export class Rating extends Component<{ value: number; max: number; onChange?(value: number): void }> {
  static template = "showcase.Rating";
  static props = {
    value: { type: Number, default: 0 },
    max: { type: Number, default: 5 },
    onChange: { type: Function, optional: true },
  };

  declare state: { value: number; hovered: number };

  setup(): void {
    this.state = useState({ value: this.props.value, hovered: 0 });
  }

  get stars(): number[] {
    return Array.from({ length: this.props.max }, (_, index) => index + 1);
  }

  rate(value: number): void {
    this.state.value = value;
    this.props.onChange?.(value);
  }
}

registry.category("webComponents").add("showcase.Rating", Rating);

import { Component, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";

export class Counter extends Component<{ start: number; step: number }> {
  static template = "showcase.Counter";
  static props = { start: { type: Number, default: 0 }, step: { type: Number, default: 1 } };

  declare state: { count: number };

  setup(): void {
    this.state = useState({ count: this.props.start });
  }

  add(steps: number): void {
    this.state.count += steps * this.props.step;
  }
}

registry.category("webComponents").add("showcase.Counter", Counter);

import { Component, useEffect, useState } from "@odoo/owl";
import { Duration } from "luxon";
import { registry } from "@web/core/registry";

export class Timer extends Component {
  static template = "showcase.Timer";
  static props = {};

  declare state: { seconds: number; isRunning: boolean };

  setup(): void {
    this.state = useState({ seconds: 0, isRunning: false });
    useEffect(
      () => {
        if (!this.state.isRunning) return;
        const interval = setInterval(() => this.state.seconds++, 1000);
        return () => clearInterval(interval);
      },
      () => [this.state.isRunning],
    );
  }

  get time(): string {
    return Duration.fromObject({ seconds: this.state.seconds }).toFormat("mm:ss");
  }
}

registry.category("webComponents").add("showcase.Timer", Timer);

import { Component, onError, useState } from "@odoo/owl";

/** Shows its content, or the reason why that failed. */
export class ErrorBoundary extends Component {
  static template = "showcase.ErrorBoundary";
  static props = { slots: Object };

  declare state: { message: string };

  setup(): void {
    this.state = useState({ message: "" });
    onError((error: Error) => (this.state.message = ((error.cause ?? error) as Error).message));
  }
}

export class Fragile extends Component {
  static template = "showcase.Fragile";
  static props = {};

  declare state: { isBroken: boolean };

  setup(): void {
    this.state = useState({ isBroken: false });
  }

  get label(): string {
    if (this.state.isBroken) throw new Error("It broke while rendering.");
    return "Break this component";
  }
}

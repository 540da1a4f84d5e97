import { Component, useState } from "@odoo/owl";
import { _t } from "../l10n/translation";
import { useBus, useWebEnv } from "../utils/hooks";

export class BlockUI extends Component {
  static template = "web.BlockUI";
  static props = { "*": true };
  declare state: { blockUI: boolean; line1: string; line2: string };

  setup() {
    this.state = useState({ blockUI: false, line1: "", line2: "" });
    const { bus } = useWebEnv().services.ui;
    useBus<{ message?: string }>(bus, "BLOCK", (event) => this.block(event));
    useBus(bus, "UNBLOCK", () => this.unblock());
  }

  block(event?: CustomEvent<{ message?: string }>) {
    Object.assign(this.state, { blockUI: true, line1: event?.detail?.message ?? _t("Loading…") });
  }

  unblock() {
    this.state.blockUI = false;
  }
}

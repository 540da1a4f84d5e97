import { Component, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { rpcBus, type RpcEvent } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { useBus } from "@web/core/utils/hooks";

/** In milliseconds. For a quicker answer, the indicator would only flicker. */
const SHOW_AFTER = 250;

export class LoadingIndicator extends Component {
  static template = "web.LoadingIndicator";
  static props = {};
  declare state: { count: number; show: boolean };
  rpcIds = new Set<number>();
  private timer?: number;

  setup() {
    this.state = useState({ count: 0, show: false });
    useBus<RpcEvent>(rpcBus, "RPC:REQUEST", (event) => this.requestCall(event));
    useBus<RpcEvent>(rpcBus, "RPC:RESPONSE", (event) => this.responseCall(event));
  }

  requestCall({ detail }: CustomEvent<RpcEvent>) {
    if (detail.settings.silent) return;
    if (!this.rpcIds.size) this.timer = browser.setTimeout(() => (this.state.show = true), SHOW_AFTER);
    this.rpcIds.add(detail.data.id);
    this.state.count = this.rpcIds.size;
  }

  responseCall({ detail }: CustomEvent<RpcEvent>) {
    this.rpcIds.delete(detail.data.id);
    this.state.count = this.rpcIds.size;
    if (this.rpcIds.size) return;
    browser.clearTimeout(this.timer);
    this.state.show = false;
  }
}

registry.category("main_components").add("LoadingIndicator", { Component: LoadingIndicator });

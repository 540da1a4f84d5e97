import { Component, onWillDestroy, xml } from "@odoo/owl";
import type { Env } from "@web/env";
import { ControllerHost, type Showing } from "./controller_host";

export class ActionContainer extends Component<object, Env> {
  static template = xml`
    <div class="o_action_manager" role="main">
      <ControllerHost t-if="showing" t-key="showing.id" showing="showing"/>
    </div>`;
  static components = { ControllerHost };
  static props = {};
  declare showing?: Showing;

  setup() {
    const onUpdate = (event: Event) => {
      this.showing = (event as CustomEvent<Showing | undefined>).detail;
      this.render();
    };
    this.env.bus.addEventListener("ACTION_MANAGER:UPDATE", onUpdate);
    onWillDestroy(() => this.env.bus.removeEventListener("ACTION_MANAGER:UPDATE", onUpdate));
  }
}

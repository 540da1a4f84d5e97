import { Component, onWillStart, xml } from "@odoo/owl";
import type { AnyComponent } from "./props";

/** Stands for a component whose code is fetched when it is first shown. */
export function lazily(load: () => Promise<AnyComponent>): AnyComponent {
  return class Lazy extends Component {
    static template = xml`<t t-component="Loaded" t-props="props"/>`;
    static props = ["*"];
    declare Loaded: AnyComponent;

    setup() {
      onWillStart(async () => {
        this.Loaded = await load();
      });
    }
  };
}

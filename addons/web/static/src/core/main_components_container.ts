import { Component, xml } from "@odoo/owl";
import { reportError } from "./errors/error_utils";
import { registry, type Registry } from "./registry";
import { useRegistry } from "./registry_hook";
import { ErrorHandler } from "./utils/components";
import type { AnyComponent } from "./utils/props";

export interface ComponentEntry {
  Component: AnyComponent;
  props?: object;
  isDisplayed?(env: object): boolean;
}

/** A registry's components. One that crashes is reported and left out, so that the rest stay. */
export function useComponentEntries(category: Registry<ComponentEntry>) {
  const state = useRegistry(category);
  return {
    get entries() {
      return state.entries;
    },
    drop(key: string, error: Error) {
      state.entries = state.entries.filter(([other]) => other !== key);
      reportError(error);
    },
  };
}

export class MainComponentsContainer extends Component {
  static template = xml`
    <div class="o-main-components-container">
      <ErrorHandler t-foreach="shown.entries" t-as="entry" t-key="entry[0]" onError="(error) => shown.drop(entry[0], error)">
        <t t-component="entry[1].Component" t-props="entry[1].props or {}"/>
      </ErrorHandler>
    </div>`;
  static components = { ErrorHandler };
  static props = {};

  shown = useComponentEntries(registry.category("main_components"));
}

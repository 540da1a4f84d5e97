import { Component, xml } from "@odoo/owl";
import { registry } from "../registry";
import type { AnyComponent } from "../utils/props";

/** Components that `views` lends to `core`, which may not import them. */
export const viewComponents = registry.category<AnyComponent>("view_components");

/** Stands for `Many2XAutocomplete`, which belongs to the views because it opens lists and forms in dialogs. */
export class RecordAutocomplete extends Component {
  static template = xml`<t t-component="Autocomplete" t-props="props"/>`;
  static props = ["*"];

  get Autocomplete(): AnyComponent {
    return viewComponents.get("Many2XAutocomplete");
  }
}

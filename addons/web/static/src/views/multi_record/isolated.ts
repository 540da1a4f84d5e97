import { Component, xml } from "@odoo/owl";

/**
 * Renders its slot with its own view of a reactive value. What the slot reads through that view renders
 * this component again, and not the template's owner: so one row can change without the others.
 */
export class Isolated extends Component {
  static template = xml`<t t-slot="default" value="props.value"/>`;
  static props = { value: Object, slots: Object };
}

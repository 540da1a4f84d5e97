import { Component, xml } from "@odoo/owl";

/** Once one dropdown of the group is open, pointing at another opens that one. */
export class DropdownGroup extends Component {
  static template = xml`<div data-dropdown-group="1" class="d-contents"><t t-slot="default"/></div>`;
  static props = { "*": true };
}

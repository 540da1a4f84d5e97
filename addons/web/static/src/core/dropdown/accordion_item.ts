import { Component, useState } from "@odoo/owl";
import { optional, required } from "@web/core/utils/props";

/** An entry of a menu that unfolds in place. */
export class AccordionItem extends Component {
  static template = "web.AccordionItem";
  static props = {
    description: required(String),
    selected: optional(Boolean),
    class: optional(String),
    slots: optional(Object),
  };

  declare state: { open: boolean };

  setup() {
    this.state = useState({ open: false });
  }
}

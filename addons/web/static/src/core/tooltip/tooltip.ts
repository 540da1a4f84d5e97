import { Component } from "@odoo/owl";
import { optional } from "../utils/props";

export class Tooltip extends Component {
  static template = "web.Tooltip";
  static props = {
    close: optional(Function),
    tooltip: optional(String),
    template: optional(String),
    info: optional(),
  };
}

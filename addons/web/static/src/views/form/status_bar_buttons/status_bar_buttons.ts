import { Component } from "@odoo/owl";

export class StatusBarButtons extends Component {
  static template = "web.StatusBarButtons";
  static props = { "*": true };
}

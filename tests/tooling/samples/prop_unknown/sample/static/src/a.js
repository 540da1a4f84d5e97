import { Component } from "@odoo/owl";
class Kid extends Component {
  static props = { label: String };
}
export class Card extends Component {
  static template = "sample.Card";
  static components = { Kid };
}

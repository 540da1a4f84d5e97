import { Component } from "@odoo/owl";
import { optional, required, type PropsOf } from "@web/core/utils/props";

const props = { path: required(String), label: optional(String), icon: optional(String), "*": optional() };

export class DocumentationLink extends Component<PropsOf<typeof props>> {
  static template = "web.DocumentationLink";
  static props = props;

  get url(): string {
    const { path } = this.props;
    return /^https?:\/\//.test(path) ? path : `https://www.odoo.com/documentation/18.0${path}`;
  }
}

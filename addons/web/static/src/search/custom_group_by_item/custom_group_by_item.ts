import { Component } from "@odoo/owl";
import { required, type PropsOf } from "@web/core/utils/props";

const props = { fields: required(Array), onAddCustomGroup: required<(fieldName: string) => void>(Function) };

export class CustomGroupByItem extends Component<PropsOf<typeof props>> {
  static template = "web.CustomGroupByItem";
  static props = props;

  onSelected(event: Event): void {
    const select = event.target as HTMLSelectElement;
    this.props.onAddCustomGroup(select.value);
    select.value = "";
  }
}

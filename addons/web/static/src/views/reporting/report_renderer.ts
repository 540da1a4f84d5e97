import { Component } from "@odoo/owl";
import type { Domain } from "@tyto/formats/domain";
import { CheckboxItem } from "@web/core/dropdown/checkbox_item";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useBus } from "@web/core/utils/hooks";
import type { ReportModel } from "./report_model";

export class ReportRenderer<Model extends ReportModel> extends Component<{
  model: Model;
  buttonTemplate: string;
  openRecords(domain: Domain): void;
}> {
  static components = { CheckboxItem, Dropdown, DropdownItem };
  static props = { model: Object, buttonTemplate: String, openRecords: Function };

  declare model: Model;

  setup(): void {
    this.model = this.props.model;
    useBus(this.model.bus, "update", () => this.render());
  }
}

import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import type { Services } from "@web/services";

export class SwitchCompanyMenu extends Component {
  static template = "web.SwitchCompanyMenu";
  static components = { Dropdown, DropdownItem };
  static props = {};
  declare companyService: Services["company"];

  setup() {
    this.companyService = useService("company");
  }

  get companies() {
    return Object.values(this.companyService.allowedCompanies);
  }
}

export const systrayItem = { Component: SwitchCompanyMenu };

registry.category("systray").add("SwitchCompanyMenu", systrayItem, { sequence: 1 });

import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import type { Services } from "@web/services";

/** Chooses the active companies, of which the first is the current one. */
export class CompanySelector {
  constructor(readonly companyService: Services["company"]) {}

  get selectedCompaniesIds(): number[] {
    return this.companyService.activeCompanyIds;
  }

  isCompanySelected(id: number): boolean {
    return this.selectedCompaniesIds.includes(id);
  }

  switchCompany(mode: "loginto" | "toggle", id: number): void {
    const others = this.selectedCompaniesIds.filter((other) => other !== id);
    if (mode === "loginto") this.companyService.setCompanies([id]);
    else this.companyService.setCompanies(this.isCompanySelected(id) ? others : [...others, id]);
  }
}

export class SwitchCompanyMenu extends Component {
  static template = "web.SwitchCompanyMenu";
  static components = { Dropdown, DropdownItem };
  static props = {};
  declare companyService: Services["company"];
  declare companySelector: CompanySelector;

  setup() {
    this.companyService = useService("company");
    this.companySelector = new CompanySelector(this.companyService);
  }

  get companies() {
    return Object.values(this.companyService.allowedCompanies);
  }
}

export const systrayItem = { Component: SwitchCompanyMenu };

registry.category("systray").add("SwitchCompanyMenu", systrayItem, { sequence: 1 });

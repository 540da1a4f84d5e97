<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.SwitchCompanyMenu">
    <div class="o_switch_company_menu d-none d-md-flex">
      <Dropdown position="'bottom-end'">
        <button t-att-disabled="companies.length lt 2"><span class="oe_topbar_name" t-esc="companyService.currentCompany?.name"/></button>
        <t t-set-slot="content">
          <t t-foreach="companies" t-as="company" t-key="company.id">
            <DropdownItem class="{ selected: companySelector.isCompanySelected(company.id) }" onSelected="() => companySelector.switchCompany('loginto', company.id)"><t t-esc="company.name"/></DropdownItem>
          </t>
        </t>
      </Dropdown>
    </div>
  </t>
</templates>

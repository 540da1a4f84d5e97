<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ControlPanel">
    <div t-ref="root" class="o_control_panel">
      <div class="o_control_panel_main">
        <div class="o_control_panel_breadcrumbs">
          <div class="o_control_panel_main_buttons">
            <t t-slot="control-panel-create-button"/>
            <t t-slot="layout-buttons"/>
            <t t-slot="control-panel-always-buttons"/>
          </div>
          <t t-if="env.config and !env.config.noBreadcrumbs and !env.inDialog" t-call="web.Breadcrumbs"/>
          <t t-elif="!env.inDialog" t-slot="control-panel-additional-actions"/>
          <t t-slot="control-panel-status-indicator"/>
        </div>
        <div class="o_control_panel_actions">
          <t t-if="display.layoutActions" t-slot="layout-actions"/>
          <t t-slot="control-panel-selection-actions"/>
        </div>
        <div class="o_control_panel_navigation">
          <t t-slot="control-panel-navigation-additional"/>
          <div t-if="pagerProps and pagerProps.total > 0" class="o_cp_pager">
            <Pager t-props="pagerProps"/>
          </div>
          <t t-if="env.config?.viewSwitcherEntries?.length > 1">
            <div t-if="env.isSmall" class="o_cp_switch_buttons">
              <Dropdown>
                <button class="btn btn-secondary" aria-label="Switch view"><i t-att-class="env.config.viewSwitcherEntries.find((view) => view.active)?.icon"/></button>
                <t t-set-slot="content">
                  <t t-foreach="env.config.viewSwitcherEntries" t-as="view" t-key="view.type">
                    <DropdownItem class="{ selected: view.active }" onSelected="() => this.switchView(view.type)"><i class="me-2" t-att-class="view.icon"/><t t-esc="view.name"/></DropdownItem>
                  </t>
                </t>
              </Dropdown>
            </div>
            <nav t-else="" class="o_cp_switch_buttons btn-group" aria-label="Views">
              <t t-foreach="env.config.viewSwitcherEntries" t-as="view" t-key="view.type">
                <button class="btn btn-secondary o_switch_view" t-attf-class="o_{{ view.type }} {{ view.active ? 'active' : '' }}" t-att-data-tooltip="view.name"
                        t-att-aria-label="view.name" t-att-aria-pressed="'' + !!view.active" t-on-click="() => this.switchView(view.type)"><i t-att-class="view.icon"/></button>
              </t>
            </nav>
          </t>
        </div>
      </div>
    </div>
  </t>

  <t t-name="web.Breadcrumbs">
    <div class="o_breadcrumb">
      <ol t-if="breadcrumbs.length > 1" class="breadcrumb">
        <li t-foreach="breadcrumbs.slice(0, -1)" t-as="crumb" t-key="crumb.jsId" class="breadcrumb-item" t-att-class="{ o_back_button: crumb_last }"
            t-att-data-hotkey="crumb_last and 'b'" t-on-click.prevent="() => crumb.onSelected()">
          <a t-att-href="crumb.url or '#'"><t t-if="crumb.name" t-esc="crumb.name"/><em t-else="">Unnamed</em></a>
        </li>
      </ol>
      <div class="d-flex align-items-center gap-1">
        <div class="o_last_breadcrumb_item active"><span class="text-truncate" t-esc="breadcrumbs.at(-1)?.name"/></div>
        <div class="o_control_panel_breadcrumbs_actions"><t t-slot="control-panel-additional-actions"/></div>
      </div>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ActionMenus">
    <div class="o_cp_action_menus d-flex gap-1">
      <Dropdown t-if="printItems.length">
        <button class="btn btn-secondary" data-hotkey="shift+u"><i class="fa fa-print me-1"/>Print</button>
        <t t-set-slot="content"><t t-call="web.ActionMenus.items"><t t-set="items" t-value="printItems"/></t></t>
      </Dropdown>
      <Dropdown t-if="actionItems.length">
        <button class="btn btn-secondary" data-hotkey="u"><i class="fa fa-cog me-1"/>Actions</button>
        <t t-set-slot="content"><t t-call="web.ActionMenus.items"><t t-set="items" t-value="actionItems"/></t></t>
      </Dropdown>
    </div>
  </t>

  <t t-name="web.ActionMenus.items">
    <t t-foreach="items" t-as="item" t-key="item_index">
      <div t-if="!item_first and item.groupNumber !== items[item_index - 1].groupNumber" role="separator" class="dropdown-divider"/>
      <t t-if="item.Component" t-component="item.Component" t-props="item.props or {}"/>
      <DropdownItem t-else="" class="'o_menu_item'" onSelected="() => this.onItemSelected(item)">
        <i t-if="item.icon" class="fa-fw me-1" t-att-class="item.icon"/><t t-esc="item.description or item.name"/>
      </DropdownItem>
    </t>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Dropdown">
    <t t-if="shape.togglerTemplate" t-call="{{ shape.togglerTemplate }}"/>
    <t t-else="" t-slot="default"/>
    <t t-if="state.isOpen">
      <div t-portal="portalTarget" class="o-overlay-item">
        <div t-ref="menuRef" class="o_popover o-dropdown--menu dropdown-menu show" role="menu" t-att-class="props.menuClass">
          <DropdownItem t-foreach="props.items or []" t-as="item" t-key="item_index" class="item.class" onSelected="() => item.onSelected()">
            <t t-out="item.label"/>
          </DropdownItem>
          <t t-slot="{{ shape.menuSlot }}"/>
        </div>
      </div>
    </t>
  </t>

  <t t-name="web.DropdownItem">
    <t t-tag="href ? 'a' : 'span'" class="o-dropdown-item dropdown-item o-navigable" t-att-class="props.class" t-att="attributes" t-on-click.stop="onClick">
      <t t-slot="default"/>
    </t>
  </t>

  <t t-name="web.AccordionItem">
    <div class="o_accordion">
      <button class="o_menu_item o_accordion_toggle dropdown-item" t-att-class="{ [props.class or '']: true, selected: props.selected }"
              t-att-aria-expanded="'' + state.open" t-on-click="() => state.open = !state.open" t-esc="props.description"/>
      <div t-if="state.open" class="o_accordion_values"><t t-slot="default" close="() => state.open = false"/></div>
    </div>
  </t>
</templates>

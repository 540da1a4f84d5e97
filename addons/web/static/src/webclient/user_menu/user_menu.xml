<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.UserMenu">
    <div class="o_user_menu d-flex">
      <Dropdown position="'bottom-end'">
        <button t-att-aria-label="userName">
          <img class="o_avatar o_user_avatar" t-att-src="source" alt=""/>
          <small class="oe_topbar_name d-none ms-2" t-att-class="{ 'd-lg-inline': env.debug }" t-esc="userName"/>
        </button>
        <t t-set-slot="content">
          <t t-foreach="getElements()" t-as="element" t-key="element_index">
            <div t-if="element.type === 'separator'" role="separator" class="dropdown-divider"/>
            <DropdownItem t-else="" attrs="{ href: element.href, 'data-menu': element.id }" onSelected="() => element.callback?.()">
              <CheckBox t-if="element.type === 'switch'" value="element.isChecked" className="'form-switch pe-none'"><t t-out="element.description"/></CheckBox>
              <t t-else="" t-out="element.description"/>
            </DropdownItem>
          </t>
        </t>
      </Dropdown>
    </div>
  </t>

  <t t-name="web.BurgerUserMenu" t-inherit="web.UserMenu" t-inherit-mode="primary"/>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Notebook">
    <t t-set="active" t-value="activePage"/>
    <div t-if="active" class="o_notebook" t-attf-class="{{ props.orientation }} {{ props.className or '' }}">
      <div class="o_notebook_headers">
        <ul class="nav nav-tabs" role="tablist">
          <li t-foreach="navItems" t-as="navItem" t-key="navItem[0]" class="nav-item" role="presentation">
            <t t-set="isActive" t-value="navItem[0] === active[0]"/>
            <a href="#" class="nav-link" role="tab" t-att-name="navItem[1].name" t-att-aria-selected="'' + isActive" t-att-tabindex="isActive ? '0' : '-1'"
               t-att-class="{ active: isActive, disabled: navItem[1].isDisabled, [navItem[1].className or '']: true }"
               t-on-click.prevent="() => this.activatePage(navItem[0])" t-on-keydown="(ev) => this.onTabKeydown(ev, navItem_index)">
              <i t-if="props.icons?.[navItem[0]]" class="fa me-2" t-att-class="props.icons[navItem[0]]"/>
              <t t-esc="navItem[1].title"/>
            </a>
          </li>
        </ul>
      </div>
      <div class="o_notebook_content tab-content">
        <div class="tab-pane active" role="tabpanel" t-key="active[0]">
          <t t-if="active[1].Component" t-component="active[1].Component" t-props="active[1].props or {}"/>
          <t t-else="" t-slot="{{ active[0] }}"/>
        </div>
      </div>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.NavBar">
    <header t-ref="root" class="o_navbar">
      <nav class="o_main_navbar" aria-label="Main" data-dropdown-group="1">
        <t t-call="web.NavBar.AppsMenu">
          <t t-set="apps" t-value="menuService.getApps()"/>
        </t>
        <a t-if="currentApp" class="o_menu_brand" t-att-href="getMenuItemHref(currentApp)" t-att-data-menu-xmlid="currentApp.xmlid"
           t-on-click.prevent="() => this.onNavBarDropdownItemSelection(currentApp)" t-esc="currentApp.name"/>
        <t t-call="web.NavBar.SectionsMenu">
          <t t-set="sections" t-value="currentAppSections"/>
        </t>
        <div class="o_menu_systray">
          <t t-foreach="systrayItems" t-as="item" t-key="item.key">
            <ErrorHandler onError="(error) => systray.drop(item.key, error)">
              <t t-component="item.Component" t-props="item.props or {}"/>
            </ErrorHandler>
          </t>
        </div>
      </nav>
    </header>
  </t>

  <t t-name="web.NavBar.AppsMenu">
    <div class="o_navbar_apps_menu">
      <Dropdown menuClass="'o_apps_menu'">
        <button data-hotkey="h" title="Home Menu" aria-label="Home Menu"><i class="oi oi-apps"/></button>
        <t t-set-slot="content">
          <DropdownItem t-foreach="apps" t-as="app" t-key="app.id" class="{ o_app: true, focus: app.id === currentApp?.id }"
                        attrs="{ href: getMenuItemHref(app), 'data-menu-xmlid': app.xmlid, 'data-section': app.id }" onSelected="() => this.onNavBarDropdownItemSelection(app)">
            <img t-if="getMenuIcon(app)" class="o_app_icon" t-att-src="getMenuIcon(app)" alt=""/>
            <i t-else="" class="o_app_icon fa fa-cube"/>
            <t t-esc="app.name"/>
          </DropdownItem>
        </t>
      </Dropdown>
    </div>
  </t>

  <t t-name="web.NavBar.SectionsMenu">
    <div t-ref="appSubMenus" class="o_menu_sections">
      <t t-foreach="sections" t-as="section" t-key="section.id">
        <t t-set="hotkey" t-value="section_index lt 9 and '' + (section_index + 1)"/>
        <a t-if="!section.childrenTree.length" class="o_nav_entry" t-att-href="getMenuItemHref(section)" t-att-data-hotkey="hotkey" t-att-data-section="section.id"
           t-att-data-menu-xmlid="section.xmlid" t-on-click.prevent="() => this.onNavBarDropdownItemSelection(section)" t-esc="section.name"/>
        <Dropdown t-else="">
          <button t-att-data-hotkey="hotkey" t-att-data-section="section.id" t-att-data-menu-xmlid="section.xmlid"><span t-esc="section.name"/></button>
          <t t-set-slot="content">
            <t t-call="web.NavBar.SectionsMenu.Dropdown.MenuSlot"><t t-set="items" t-value="section.childrenTree"/></t>
          </t>
        </Dropdown>
      </t>
      <t t-if="currentAppSectionsExtra.length">
        <t t-set="hotkey" t-value="'0'"/>
        <Dropdown>
          <button class="o_menu_sections_more" title="More Menu" aria-label="More Menu" t-att-data-hotkey="hotkey"><i class="fa fa-bars"/></button>
          <t t-set-slot="content">
            <t t-call="web.NavBar.SectionsMenu.Dropdown.MenuSlot"><t t-set="items" t-value="currentAppSectionsExtra"/></t>
          </t>
        </Dropdown>
      </t>
    </div>
  </t>

  <t t-name="web.NavBar.SectionsMenu.Dropdown.MenuSlot">
    <t t-foreach="items" t-as="item" t-key="item.id">
      <DropdownItem t-if="!item.childrenTree.length" attrs="{ href: getMenuItemHref(item), 'data-menu-xmlid': item.xmlid, 'data-section': item.id }"
                    onSelected="() => this.onNavBarDropdownItemSelection(item)"><t t-esc="item.name"/></DropdownItem>
      <div t-else="" class="o_menu_group" role="group" t-att-aria-label="item.name">
        <div class="dropdown-header" t-esc="item.name"/>
        <t t-call="web.NavBar.SectionsMenu.Dropdown.MenuSlot"><t t-set="items" t-value="item.childrenTree"/></t>
      </div>
    </t>
  </t>
</templates>

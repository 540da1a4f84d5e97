<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
  <t t-name="web.SearchBarMenu">
    <Dropdown menuClass="'o_search_bar_menu'" position="'bottom-end'">
      <button class="o_searchview_dropdown_toggler btn o-no-caret" aria-label="Filters, groups and favorites" data-hotkey="shift+q">
        <i class="fa fa-caret-down" aria-hidden="true"/>
      </button>
      <t t-set-slot="content">
        <t t-set="types" t-value="env.searchModel.searchMenuTypes"/>
        <div t-if="types.has('filter')" class="o_dropdown_container o_filter_menu">
          <h5><i class="fa fa-filter text-primary me-2" aria-hidden="true"/>Filters</h5>
          <t t-call="web.SearchBarMenu.Items"><t t-set="items" t-value="itemsOf('filter', 'dateFilter')"/></t>
          <DropdownItem class="'o_menu_item o_add_custom_filter'" onSelected.bind="onAddCustomFilterClick">Add Custom Filter</DropdownItem>
        </div>
        <div t-if="types.has('groupBy')" class="o_dropdown_container o_group_by_menu">
          <h5><i class="oi oi-group text-primary me-2" aria-hidden="true"/>Group By</h5>
          <t t-call="web.SearchBarMenu.Items"><t t-set="items" t-value="itemsOf('groupBy', 'dateGroupBy')"/></t>
          <CustomGroupByItem t-if="!env.searchModel.hideCustomGroupBy" fields="fields" onAddCustomGroup.bind="onAddCustomGroup"/>
        </div>
        <div t-if="types.has('favorite')" class="o_dropdown_container o_favorite_menu">
          <h5><i class="fa fa-star text-warning me-2" aria-hidden="true"/>Favorites</h5>
          <t t-call="web.SearchBarMenu.Items"><t t-set="items" t-value="itemsOf('favorite')"/></t>
          <t t-foreach="otherItems" t-as="other" t-key="other_index" t-component="other.Component"/>
        </div>
        <t t-slot="default"/>
      </t>
    </Dropdown>
  </t>

  <t t-name="web.SearchBarMenu.Items">
    <t t-foreach="items" t-as="item" t-key="item.id">
      <div t-if="!item_first and item.type !== 'favorite' and item.groupNumber !== items[item_index - 1].groupNumber" class="dropdown-divider" role="separator"/>
      <AccordionItem t-if="item.options" description="item.description" selected="item.isActive">
        <t t-foreach="item.options" t-as="option" t-key="option.id">
          <div t-if="!option_first and option.groupNumber !== item.options[option_index - 1].groupNumber" class="dropdown-divider" role="separator"/>
          <CheckboxItem class="{ o_item_option: true, selected: option.isActive }" checked="option.isActive" closingMode="'none'"
                        onSelected="() => this.onOptionSelected(item, option.id)"><t t-esc="option.description"/></CheckboxItem>
        </t>
      </AccordionItem>
      <div t-else="" class="d-flex">
        <CheckboxItem class="{ o_menu_item: true, selected: item.isActive }" checked="item.isActive" closingMode="'none'"
                      onSelected="() => this.env.searchModel.toggleSearchItem(item.id)"><t t-esc="item.description"/></CheckboxItem>
        <button t-if="item.type === 'favorite'" class="btn btn-link py-0 fa fa-trash-o" aria-label="Delete" t-on-click="() => this.deleteFavorite(item)"/>
      </div>
    </t>
    <div t-if="items.length" class="dropdown-divider" role="separator"/>
  </t>
</templates>

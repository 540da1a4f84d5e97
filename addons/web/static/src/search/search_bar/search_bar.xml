<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
  <t t-name="web.SearchBar">
    <t t-set="suggestions" t-value="items"/>
    <div class="o_cp_searchview d-flex" role="search" t-ref="root">
      <div class="o_searchview form-control">
        <i class="o_searchview_icon fa fa-search" aria-hidden="true"/>
        <div class="o_searchview_input_container">
          <t t-call="web.SearchBar.Facets"/>
          <t t-call="web.SearchBar.Input"/>
        </div>
        <t t-if="suggestions.length" t-call="web.SearchBar.Items"/>
      </div>
      <SearchBarMenu t-if="env.searchModel.searchMenuTypes.size"/>
    </div>
  </t>

  <t t-name="web.SearchBar.Facets">
    <div t-foreach="env.searchModel.facets" t-as="facet" t-key="facet.groupId" class="o_searchview_facet">
      <span class="o_searchview_facet_label">
        <i t-if="facet.icon" t-att-class="facet.icon" aria-hidden="true"/>
        <t t-else="" t-esc="facet.title"/>
      </span>
      <div class="o_facet_values">
        <t t-foreach="facet.values" t-as="value" t-key="value_index">
          <em t-if="!value_first" class="o_facet_values_sep" t-esc="facet.separator"/>
          <small class="o_facet_value" t-esc="value"/>
        </t>
        <button class="o_facet_remove fa fa-times" aria-label="Remove" t-on-click="() => this.removeFacet(facet)"/>
      </div>
    </div>
  </t>

  <t t-name="web.SearchBar.Input">
    <input type="text" class="o_searchview_input" placeholder="Search..." aria-label="Search" data-hotkey="q"
       role="combobox" aria-autocomplete="list" t-att-aria-expanded="'' + (suggestions.length > 0)"
       t-att-aria-controls="suggestions.length and listId or undefined"
       t-att-aria-activedescendant="suggestions.length ? listId + '_' + state.focusedIndex : undefined"
       t-ref="autofocus" t-on-input="(ev) => this.setQuery(ev.target.value)" t-on-keydown="onSearchKeydown"/>
  </t>

  <t t-name="web.SearchBar.Items">
    <ul class="o_searchview_autocomplete dropdown-menu show" role="listbox" aria-label="Suggestions" t-att-id="listId">
      <li t-foreach="suggestions" t-as="item" t-key="item_index" class="o_menu_item dropdown-item" role="option"
        t-attf-id="{{ listId }}_{{ item_index }}" t-att-aria-selected="'' + (item_index === state.focusedIndex)"
        t-att-class="{ focus: item_index === state.focusedIndex, o_indent: item.isChild, 'text-muted': item.unselectable }"
        t-on-click="() => this.selectItem(item)" t-on-pointermove="() => state.focusedIndex = item_index">
        <span t-if="item.isParent" class="o_expand fa" t-att-class="state.expanded[item.searchItemId] ? 'fa-caret-down' : 'fa-caret-right'"
           aria-hidden="true" t-on-mousedown.prevent="" t-on-click.stop="() => this.toggleItem(item)"/>
        <t t-if="item.isChild" t-esc="item.label"/>
        <t t-else="">Search <b t-esc="item.searchItemDescription"/> for: <b class="fst-italic text-primary" t-esc="item.label"/></t>
      </li>
    </ul>
  </t>
</templates>

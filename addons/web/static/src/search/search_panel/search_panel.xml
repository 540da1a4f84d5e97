<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
  <t t-name="web.SearchPanel">
    <aside t-if="sections.length" class="o_search_panel" t-att-class="env.searchModel.panel.className" aria-label="Search panel">
      <section t-foreach="sections" t-as="section" t-key="section.id" class="o_search_panel_section" t-attf-class="o_search_panel_{{ section.type }}">
        <header class="o_search_panel_section_header">
          <i class="o_search_panel_section_icon fa me-2" t-att-class="section.icon" aria-hidden="true"/>
          <b t-esc="section.description"/>
        </header>
        <p t-if="section.errorMsg" class="text-muted" t-esc="section.errorMsg"/>
        <ul t-elif="section.type === 'category'" class="o_search_panel_field list-unstyled m-0">
          <li class="o_search_panel_category_value">
            <button t-att-class="{ active: !section.chosen.length }" t-att-aria-pressed="'' + (!section.chosen.length)" t-on-click="() => this.toggleCategory(section)">
              <i class="o_toggle_fold fa fa-fw" aria-hidden="true"/>
              <span class="o_search_panel_label_title">All</span>
            </button>
          </li>
          <li t-foreach="rowsOf(section)" t-as="row" t-key="row.value.id" class="o_search_panel_category_value" t-attf-style="margin-left: {{ row.depth }}rem">
            <t t-set="isActive" t-value="section.activeValueId === row.value.id"/>
            <button t-att-class="{ active: isActive }" t-att-aria-pressed="'' + (isActive)" t-on-click="() => this.toggleCategory(section, row)">
              <i class="o_toggle_fold fa fa-fw" t-att-class="row.hasChildren ? (row.isOpen ? 'fa-caret-down' : 'fa-caret-right') : ''" aria-hidden="true"/>
              <t t-call="web.SearchPanel.Value"><t t-set="value" t-value="row.value"/></t>
            </button>
          </li>
        </ul>
        <ul t-else="" class="o_search_panel_field list-unstyled m-0">
          <li t-foreach="section.values" t-as="value" t-key="value.id" class="o_search_panel_filter_value">
            <div t-if="value.group_name and value.group_name !== section.values[value_index - 1]?.group_name" class="o_search_panel_group_header text-muted mt-1" t-esc="value.group_name"/>
            <label>
              <input type="checkbox" class="form-check-input m-0 me-1" t-att-checked="section.chosen.includes(value.id)" t-on-change="() => this.env.searchModel.toggleFilterValues(section.id, [value.id])"/>
              <t t-call="web.SearchPanel.Value"/>
            </label>
          </li>
        </ul>
      </section>
    </aside>
  </t>

  <t t-name="web.SearchPanel.Value">
    <span class="o_search_panel_label_title text-truncate" t-esc="value.display_name"/>
    <small t-if="value.__count" class="o_search_panel_counter text-muted ms-auto" t-esc="value.__count"/>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.SelectMenu">
    <div class="o_select_menu d-flex border rounded" t-att-class="props.class">
      <Dropdown menuClass="'o_select_menu_menu ' + (props.menuClass or '')" position="'bottom-fit'" beforeOpen="() => this.onInput('')">
        <button type="button" class="o_select_menu_toggler btn d-flex flex-grow-1 align-items-center gap-1" t-att-class="props.togglerClass" t-att-disabled="props.disabled">
          <TagsList t-if="props.multiSelect and tags.length" tags="tags"/>
          <span t-else="" class="o_select_menu_toggler_slot text-truncate">
            <t t-slot="default"><t t-esc="selected[0]?.label ?? props.placeholder"/></t>
          </span>
          <i class="fa fa-caret-down ms-auto"/>
        </button>
        <t t-set-slot="content">
          <input t-if="props.searchable" type="text" class="o_select_menu_sticky o_input px-3 py-2" t-att-placeholder="props.searchPlaceholder"
                 t-att-aria-label="props.searchPlaceholder" t-on-input="(ev) => this.onInput(ev.target.value)"/>
          <t t-foreach="shownGroups" t-as="group" t-key="group_index">
            <div t-if="group.label" class="o_select_menu_group dropdown-header" t-esc="group.label"/>
            <DropdownItem t-foreach="group.choices" t-as="choice" t-key="choice_index" onSelected="() => this.onItemSelected(choice.value)"
                          class="{ o_select_menu_item: true, 'o_select_active active': values.includes(choice.value) }">
              <t t-slot="choice" data="choice"><div class="o_select_menu_item_label" t-esc="choice.label"/></t>
            </DropdownItem>
          </t>
          <p t-if="!shownGroups.length" class="text-muted px-3 py-2 mb-0">No result found</p>
          <t t-slot="bottomArea" data="state"/>
        </t>
      </Dropdown>
      <button t-if="selected.length and !props.required and !props.multiSelect and !props.disabled" type="button"
              class="o_select_menu_toggler_clear btn fa fa-times" aria-label="Clear" t-on-click="() => props.onSelect?.(null)"/>
    </div>
  </t>
</templates>

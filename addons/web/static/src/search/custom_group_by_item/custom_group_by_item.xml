<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CustomGroupByItem">
    <select class="o_add_custom_group_menu o_menu_item dropdown-item" aria-label="Add Custom Group" t-on-change="onSelected">
      <option value="" selected="selected" hidden="hidden">Add Custom Group</option>
      <option t-foreach="props.fields" t-as="field" t-key="field.name" t-att-value="field.name" t-esc="field.string"/>
    </select>
  </t>
</templates>

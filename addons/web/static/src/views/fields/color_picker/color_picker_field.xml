<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ColorPickerField">
    <ColorList t-if="props.isExpanded" selectedColor="fieldValue" onColorSelected="(color) => this.writeValue(color)"/>
    <span t-elif="props.readonly" t-attf-class="o_colorlist_item o_colorlist_item_color_{{ fieldValue }}"/>
    <Dropdown t-else="">
      <button type="button" t-att-id="props.id" t-att-aria-label="ariaLabel" t-attf-class="o_colorlist_item o_colorlist_item_color_{{ fieldValue }}"/>
      <t t-set-slot="content"><ColorList selectedColor="fieldValue" onColorSelected="(color) => this.writeValue(color)"/></t>
    </Dropdown>
  </t>
</templates>

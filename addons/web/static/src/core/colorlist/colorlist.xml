<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ColorList">
    <div class="o_colorlist">
      <button t-foreach="props.colors or [...names.keys()]" t-as="color" t-key="color" type="button" t-att-title="names[color]" t-att-aria-label="names[color]"
              t-attf-class="o_colorlist_item o-navigable o_colorlist_item_color_{{ color }}" t-att-aria-pressed="'' + (color === props.selectedColor)"
              t-on-click.stop="() => { dropdown.closeAll(); props.onColorSelected(color); }"/>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.StatusBarField">
    <div class="o_statusbar_status" role="radiogroup" t-att-aria-label="ariaLabel">
      <button t-foreach="getAllItems().reverse()" t-as="item" t-key="item.value" type="button" class="o_arrow_button" role="radio"
              t-att-class="{ o_arrow_button_current: item.isSelected }" t-att-aria-checked="'' + item.isSelected" t-att-data-value="item.value"
              t-att-disabled="props.isDisabled or item.isSelected" t-on-click="() => this.selectItem(item)" t-esc="item.label"/>
    </div>
  </t>
</templates>

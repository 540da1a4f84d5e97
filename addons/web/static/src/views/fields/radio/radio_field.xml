<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.RadioField">
    <div role="radiogroup" t-attf-class="o_{{ props.orientation }}" t-att-aria-label="ariaLabel">
      <div t-foreach="options" t-as="item" t-key="item[0]" class="form-check o_radio_item">
        <input type="radio" class="form-check-input o_radio_input" t-att-name="id" t-attf-id="{{ id }}_{{ item_index }}" t-att-data-value="item[0]"
               t-att-checked="item[0] === value" t-att-disabled="props.readonly" t-on-change="() => this.choose(item[0])"/>
        <label class="form-check-label" t-attf-for="{{ id }}_{{ item_index }}" t-esc="item[1]"/>
      </div>
    </div>
  </t>
</templates>

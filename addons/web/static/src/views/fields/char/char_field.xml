<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CharField">
    <t t-if="props.readonly"><span t-esc="formattedValue"/></t>
    <t t-else="">
      <input t-ref="input" class="o_input" t-att-id="props.id" t-att-type="props.isPassword ? 'password' : 'text'" t-att-aria-label="ariaLabel"
             t-att-autocomplete="props.autocomplete or 'off'" t-att-maxlength="maxLength" t-att-placeholder="props.placeholder"/>
    </t>
  </t>
</templates>

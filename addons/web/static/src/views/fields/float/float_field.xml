<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FloatField">
    <span t-if="props.readonly" t-esc="formattedValue"/>
    <div t-else="" class="o_number_input">
      <span t-if="symbols.before" t-esc="symbols.before"/>
      <input t-ref="numpadDecimal" class="o_input" type="text" inputmode="decimal" autocomplete="off" t-att-id="props.id" t-att-aria-label="ariaLabel" t-att-placeholder="props.placeholder"/>
      <span t-if="symbols.after" t-esc="symbols.after"/>
    </div>
  </t>

  <t t-name="web.IntegerField" t-inherit="web.FloatField" t-inherit-mode="primary"/>

  <t t-name="web.MonetaryField" t-inherit="web.FloatField" t-inherit-mode="primary"/>

  <t t-name="web.FloatTimeField" t-inherit="web.FloatField" t-inherit-mode="primary"/>

  <t t-name="web.PercentageField" t-inherit="web.FloatField" t-inherit-mode="primary"/>
</templates>

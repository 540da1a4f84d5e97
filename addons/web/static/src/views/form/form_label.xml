<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FormLabel">
    <label class="o_form_label" t-att-for="props.id" t-att-class="className">
      <t t-esc="props.string ?? props.fieldInfo.string"/>
      <sup t-if="hasTooltip" class="text-info p-1" data-tooltip-template="web.FieldTooltip" t-att-data-tooltip-info="tooltipInfo">?</sup>
    </label>
  </t>

  <t t-name="web.FieldTooltip">
    <div t-if="field?.help or help" t-esc="field?.help or help"/>
    <div t-foreach="technical or []" t-as="fact" t-key="fact[0]"><b t-esc="fact[0]"/>: <t t-esc="fact[1]"/></div>
  </t>
</templates>

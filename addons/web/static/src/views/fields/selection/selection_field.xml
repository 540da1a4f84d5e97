<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.SelectionField">
    <t t-if="props.readonly"><span t-att-raw-value="value" t-esc="string"/></t>
    <t t-else="">
      <select class="o_input" t-att-id="props.id" t-att-aria-label="ariaLabel" t-on-change="onChange" t-on-click.stop="() => {}">
        <option value="false" t-att-selected="value === false" t-att-hidden="props.required" t-esc="props.placeholder or ''"/>
        <t t-foreach="options" t-as="option" t-key="option[0]">
          <option t-att-value="stringify(option[0])" t-att-selected="option[0] === value" t-esc="option[1]"/>
        </t>
      </select>
    </t>
  </t>
</templates>

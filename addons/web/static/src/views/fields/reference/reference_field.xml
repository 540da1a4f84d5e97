<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ReferenceField">
    <div class="o_row">
      <select t-if="!props.readonly" class="o_input" t-att-aria-label="ariaLabel" t-on-change="(ev) => this.chooseModel(ev.target.value)">
        <option/>
        <option t-foreach="fieldDefinition.selection or []" t-as="model" t-key="model[0]" t-att-value="model[0]" t-att-selected="model[0] === relation" t-esc="model[1]"/>
      </select>
      <t t-if="relation" t-call="web.Many2OneField"/>
    </div>
  </t>
</templates>

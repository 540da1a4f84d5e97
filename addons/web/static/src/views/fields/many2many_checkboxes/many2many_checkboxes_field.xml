<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Many2ManyCheckboxesField">
    <div t-foreach="items" t-as="item" t-key="item[0]">
      <CheckBox value="fieldValue.currentIds.includes(item[0])" disabled="props.readonly" onChange="(checked) => this.onChange(item[0], checked)"><t t-esc="item[1]"/></CheckBox>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Field">
    <t t-set="shown" t-value="rendering"/>
    <div t-att-name="props.name" t-att-class="shown.classes" t-att-style="props.style">
      <t t-component="field.component" t-props="shown.props"/>
    </div>
  </t>
</templates>

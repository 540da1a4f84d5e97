<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ActionDialog" t-inherit="web.Dialog" t-inherit-mode="primary">
    <xpath expr="//main/t" position="replace">
      <t t-component="props.ActionComponent" t-props="props.actionProps"/>
    </xpath>
  </t>
</templates>

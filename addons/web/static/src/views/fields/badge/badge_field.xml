<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.BadgeField">
    <span t-if="fieldValue" class="badge rounded-pill" t-att-class="classFromDecoration" t-esc="formattedValue"/>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Ribbon">
    <div class="ribbon ribbon-top-right"><span t-att-class="props.bgClass" t-att-title="props.title" t-esc="props.text"/></div>
  </t>
</templates>

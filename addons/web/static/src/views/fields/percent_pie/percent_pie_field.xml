<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.PercentPieField">
    <div class="d-flex align-items-center gap-2">
      <div class="o_pie" t-attf-style="--share: {{ fieldValue }}%"/>
      <div class="o_pie_info"><span class="o_pie_value fw-bold me-1" t-esc="formattedValue"/><span class="o_pie_text" t-esc="props.string"/></div>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.StatInfoField">
    <span class="o_stat_info o_stat_value" t-esc="formattedValue"/>
    <span t-if="!props.noLabel" class="o_stat_text" t-esc="props.labelField ? props.record.data[props.labelField] : props.string"/>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Tooltip">
    <div class="o-tooltip">
      <t t-if="props.template" t-call="{{ props.template }}" t-call-context="{ env, ...props.info }"/>
      <span t-else="" t-esc="props.tooltip"/>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.TextField">
    <t t-if="props.readonly"><span class="text-prewrap" t-esc="fieldValue or ''"/></t>
    <textarea t-else="" t-ref="textarea" class="o_input" t-att-id="props.id" t-att-aria-label="ariaLabel" t-att-placeholder="props.placeholder" t-att-rows="props.rowCount"/>
  </t>
</templates>

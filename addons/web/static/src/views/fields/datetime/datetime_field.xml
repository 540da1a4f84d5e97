<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.DateTimeField">
    <span t-if="props.readonly" t-att-class="restingClass" t-esc="restingText ?? formattedValue"/>
    <t t-else="">
      <input t-ref="input" type="text" class="o_input" autocomplete="off" t-att-id="props.id" t-att-data-field="props.name" t-att-aria-label="ariaLabel"
             t-att-placeholder="props.placeholder" t-on-click="picker.open" t-on-keydown="picker.onKeydown"/>
      <t t-call="web.DateTimePicker.beside"/>
    </t>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CheckBox">
    <div class="o-checkbox form-check" t-att-class="props.className" t-on-click="onClick">
      <input type="checkbox" class="form-check-input" t-att-id="props.id or id" t-att-name="props.name" t-att-checked="!!props.value"
             t-att-indeterminate="props.indeterminate" t-att-disabled="props.disabled" t-att-aria-label="props.ariaLabel" t-on-change="onChange"/>
      <label t-if="props.slots" class="form-check-label" t-att-for="props.id or id"><t t-slot="default"/></label>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ProgressBarField">
    <div class="o_progressbar d-flex align-items-center gap-2 text-nowrap">
      <div class="o_progress progress flex-grow-1" role="progressbar" t-att-aria-label="ariaLabel" t-att-aria-valuenow="'' + percent">
        <div class="progress-bar" t-attf-style="width: {{ percent }}%"/>
      </div>
      <input t-if="props.isEditable and !props.readonly" t-ref="input" class="o_input w-25" t-att-id="props.id" t-att-aria-label="ariaLabel"/>
      <span class="o_progressbar_value">
        <t t-if="!props.isEditable or props.readonly" t-esc="format(fieldValue)"/><t t-esc="props.maxValue ? ' / ' + format(maxValue) : '%'"/>
      </span>
    </div>
  </t>
</templates>

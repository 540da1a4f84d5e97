<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.StateSelectionField">
    <t t-if="props.readonly">
      <button class="btn p-0 border-0" disabled="1" t-att-aria-label="label">
        <span class="o_status" t-att-class="statusColor(currentValue)"/>
        <span t-if="props.showLabel" class="o_status_label ms-1" t-esc="label"/>
      </button>
    </t>
    <t t-else="">
      <Dropdown>
        <button class="btn p-0 border-0" t-att-aria-label="label" t-att-data-tooltip="label">
          <div class="d-flex align-items-center gap-1">
            <span class="o_status" t-att-class="statusColor(currentValue)"/>
            <span t-if="props.showLabel" class="o_status_label" t-esc="label"/>
          </div>
        </button>
        <t t-set-slot="content">
          <DropdownItem t-foreach="options" t-as="option" t-key="option[0]" class="{ selected: option[0] === currentValue }" onSelected="() => this.updateRecord(option[0])">
            <span class="o_status me-2" t-att-class="statusColor(option[0])"/>
            <span t-esc="option[1]"/>
          </DropdownItem>
        </t>
      </Dropdown>
    </t>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.BadgeSelectionField">
    <span t-if="props.readonly" t-esc="string"/>
    <div t-else="" class="d-flex flex-wrap gap-1">
      <button t-foreach="options" t-as="option" t-key="option[0]" type="button" class="o_selection_badge btn btn-sm btn-secondary" t-att-class="{ active: option[0] === value }"
              t-att-value="stringify(option[0])" t-att-aria-pressed="'' + (option[0] === value)" t-on-click="() => this.onChange(option[0])" t-esc="option[1]"/>
    </div>
  </t>
</templates>

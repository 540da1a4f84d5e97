<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.BooleanField">
    <CheckBox id="props.id" value="fieldValue" disabled="props.readonly" ariaLabel="ariaLabel" className="boxClass" onChange.bind="onChange"/>
  </t>

  <t t-name="web.BooleanFavoriteField">
    <button type="button" class="o_favorite" t-att-disabled="props.readonly" t-att-aria-label="ariaLabel" t-att-aria-pressed="'' + fieldValue" t-on-click.stop="() => this.onChange(!fieldValue)">
      <i class="fa" t-att-class="fieldValue ? 'fa-star' : 'fa-star-o'"/>
    </button>
  </t>

  <t t-name="web.BooleanToggleField" t-inherit="web.BooleanField" t-inherit-mode="primary"/>

  <t t-name="web.BooleanIconField">
    <button type="button" class="btn btn-sm fa" t-att-class="{ [props.icon]: true, 'btn-primary': fieldValue, 'btn-secondary': !fieldValue }" t-att-disabled="props.readonly"
            t-att-data-tooltip="ariaLabel" t-att-aria-label="ariaLabel" t-att-aria-pressed="'' + fieldValue" t-on-click.stop="() => this.onChange(!fieldValue)"/>
  </t>
</templates>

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
</templates>

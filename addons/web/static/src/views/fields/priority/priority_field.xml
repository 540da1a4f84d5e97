<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.PriorityField">
    <div class="o_priority" role="radiogroup" t-att-aria-label="ariaLabel">
      <button t-foreach="options.slice(1)" t-as="option" t-key="option[0]" type="button" class="o_priority_star fa" role="radio"
              t-att-class="option_index lt index ? 'fa-star' : 'fa-star-o'" t-att-aria-checked="'' + (option[0] === value)" t-att-aria-label="option[1]"
              t-att-data-tooltip="option[1]" t-att-disabled="props.readonly" t-on-click.stop="() => this.onStarClicked(option[0])"/>
    </div>
  </t>
</templates>

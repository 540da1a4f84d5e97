<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Pager">
    <nav class="o_pager" aria-label="Pager">
      <span class="o_pager_counter">
        <input t-if="state.isEditing" t-ref="autofocus" type="text" class="o_pager_value o_input" aria-label="Records to show" t-att-value="value"
               t-on-keydown="onInputKeydown" t-on-change="(ev) => state.isEditing and this.setValue(ev.target.value)" t-on-blur="() => state.isEditing = false"/>
        <button t-else="" type="button" class="o_pager_value" t-att-disabled="!props.isEditable" t-on-click="() => state.isEditing = true" t-esc="value"/>
        <span> / </span>
        <button t-if="props.updateTotal" type="button" class="o_pager_limit o_pager_limit_fetch" t-on-click="() => props.updateTotal()"><t t-esc="props.total"/>+</button>
        <span t-else="" class="o_pager_limit" t-esc="props.total"/>
      </span>
      <span class="btn-group">
        <button type="button" class="btn btn-secondary o_pager_previous" aria-label="Previous" data-tooltip="Previous" t-att-disabled="isSinglePage"
                t-att-data-hotkey="props.withAccessKey and 'p'" t-on-click.stop="() => this.navigate(-1)"><i class="fa fa-angle-left"/></button>
        <button type="button" class="btn btn-secondary o_pager_next" aria-label="Next" data-tooltip="Next" t-att-disabled="isSinglePage"
                t-att-data-hotkey="props.withAccessKey and 'n'" t-on-click.stop="() => this.navigate(1)"><i class="fa fa-angle-right"/></button>
      </span>
    </nav>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web._ModelFieldSelector">
    <div class="o_model_field_selector" t-att-class="props.readonly ? 'o_read_mode' : 'o_edit_mode o_input'">
      <button type="button" class="o_model_field_selector_value" aria-haspopup="dialog" t-att-disabled="props.readonly" t-on-click="(ev) => this.openPopover(ev.currentTarget)">
        <t t-foreach="state.displayNames" t-as="displayName" t-key="displayName_index">
          <i t-if="displayName_index" class="fa fa-angle-right mx-2 text-muted"/>
          <span class="o_model_field_selector_chain_part" t-esc="displayName"/>
        </t>
        <span t-if="!state.displayNames.length and !props.readonly" class="text-muted">Choose a field</span>
      </button>
      <i t-if="state.isInvalid" class="o_model_field_selector_warning fa fa-exclamation-triangle text-warning" role="img" aria-label="No such field" data-tooltip="No such field"/>
      <button t-if="!props.readonly and props.allowEmpty and state.displayNames.length" type="button" class="fa fa-times" aria-label="Clear" t-on-click="clear"/>
    </div>
  </t>

  <t t-name="web.ModelFieldSelectorPopover">
    <div t-ref="root" class="o_model_field_selector_popover">
      <div class="d-flex align-items-center gap-2 px-3 pt-2">
        <button t-if="state.trail.length" type="button" class="o_model_field_selector_popover_prev_page fa fa-arrow-left" aria-label="Back" t-on-click="goToPreviousPage"/>
        <strong class="o_model_field_selector_popover_title flex-grow-1 text-truncate">
          <t t-if="state.trail.length" t-esc="state.trail.map((step) => step.label).join(' › ')"/>
          <t t-else="">Choose a field</t>
        </strong>
        <button type="button" class="o_model_field_selector_popover_close fa fa-times text-muted" aria-label="Close" t-on-click="() => props.close()"/>
      </div>
      <div t-if="props.showSearchInput" class="o_model_field_selector_popover_search px-3 py-2">
        <input t-ref="autofocus" type="text" class="o_input" placeholder="Search…" aria-label="Search the fields" t-on-input="(ev) => this.onSearch(ev.target.value)" t-on-keydown="onInputKeydown"/>
      </div>
      <ul class="o_model_field_selector_popover_page list-unstyled">
        <li t-foreach="choices" t-as="choice" t-key="choice.name" class="o_model_field_selector_popover_item" t-att-class="{ active: choice_index === state.active }" t-att-data-name="choice.name">
          <button type="button" class="o_model_field_selector_popover_item_name" t-on-click="() => this.selectField(choice)">
            <t t-esc="choice.label"/>
            <small t-if="props.isDebugMode" class="d-block text-muted"><t t-esc="choice.name"/> (<t t-esc="choice.fieldDef.type"/>)</small>
          </button>
          <button t-if="canFollow(choice)" type="button" class="o_model_field_selector_popover_item_relation fa fa-angle-right" aria-label="Its fields" t-on-click="() => this.followRelation(choice)"/>
        </li>
        <li t-if="!choices.length" class="px-3 py-1 text-muted">No field matches.</li>
      </ul>
      <div t-if="props.showDebugInput ?? props.isDebugMode" class="px-3 pb-2">
        <input type="text" class="o_model_field_selector_debug o_input font-monospace" aria-label="Path" t-att-value="props.path" t-on-change="(ev) => this.selectPath(ev.target.value.trim())"/>
      </div>
    </div>
  </t>
</templates>

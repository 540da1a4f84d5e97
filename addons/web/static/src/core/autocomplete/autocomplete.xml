<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.AutoComplete">
    <div class="o-autocomplete" t-att-class="props.class">
      <span t-foreach="state.waiting" t-as="entry" t-key="entry" class="o-autocomplete--waiting badge rounded-pill text-muted border" role="status" t-esc="entry"/>
      <input t-ref="input" type="text" class="o-autocomplete--input o_input" autocomplete="off" role="combobox" aria-autocomplete="list"
             t-att-id="props.id" t-att-placeholder="props.placeholder" t-att-aria-label="props.ariaLabel" t-att-aria-expanded="'' + state.open"
             t-att-aria-controls="state.open and listId" t-att-aria-activedescendant="state.open and state.active gte 0 and listId + '_' + state.active"
             t-on-input="onInput" t-on-change="onInputChange" t-on-click.stop="onInputClick" t-on-blur="onInputBlur" t-on-keydown="onInputKeydown"/>
      <ul t-if="state.open and sources.some((source) => source.options.length)" t-ref="sourcesList" t-att-id="listId" role="listbox" t-att-aria-label="props.ariaLabel"
          class="o-autocomplete--dropdown-menu o_popover dropdown-menu show" t-on-mousedown.prevent="() => {}">
        <t t-set="selectable" t-value="options"/>
        <t t-foreach="sources" t-as="source" t-key="source_index">
          <t t-foreach="source.options" t-as="option" t-key="option_index">
            <t t-set="place" t-value="selectable.indexOf(option)"/>
            <li class="o-autocomplete--dropdown-item ui-menu-item" role="presentation" t-att-class="option.classList"
                t-on-mousemove="() => state.active = place" t-on-click.prevent.stop="() => this.selectOption(option)">
              <a class="dropdown-item text-truncate" role="option" t-attf-id="{{ listId }}_{{ place }}" t-att-aria-selected="'' + (place === state.active)"
                 t-att-class="{ 'ui-state-active': place gte 0 and place === state.active, disabled: option.unselectable }">
                <t t-if="source.optionTemplate" t-call="{{ source.optionTemplate }}"/>
                <t t-else="" t-esc="option.label"/>
              </a>
            </li>
          </t>
        </t>
      </ul>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Dropdown.toggler17">
    <div class="o-dropdown dropdown" t-att-class="props.class">
      <button type="button" t-att-class="{ [props.togglerClass or '']: true, 'o-dropdown-caret': props.showCaret }" t-att-disabled="props.disabled"
              t-att-title="props.title" t-att-data-hotkey="props.hotkey" t-att-data-tooltip="props.tooltip">
        <t t-slot="toggler" open="state.isOpen"/>
      </button>
    </div>
  </t>
</templates>

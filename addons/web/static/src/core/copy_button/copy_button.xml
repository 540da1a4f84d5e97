<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CopyButton">
    <button type="button" class="o_clipboard_button btn text-nowrap" t-att-class="props.className" t-att-disabled="props.disabled" aria-live="polite" t-on-click.stop="onClick">
      <i class="fa me-1" t-att-class="props.icon" aria-hidden="true"/><t t-esc="state.isCopied ? props.successText : props.copyText"/>
    </button>
  </t>
</templates>

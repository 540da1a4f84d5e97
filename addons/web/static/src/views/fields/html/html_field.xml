<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.HtmlField">
    <div t-if="props.readonly" class="o_readonly" t-out="markupValue"/>
    <div t-else="" t-ref="editor" class="o_input note-editable" contenteditable="true" role="textbox" aria-multiline="true" t-att-id="props.id"
         t-att-aria-label="ariaLabel" t-att-data-placeholder="props.placeholder" t-on-input="onInput" t-on-blur="commit"/>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.views.ViewButton">
    <t t-tag="props.tag" t-att="props.attrs" t-att-class="classNames" t-att-name="clickParams.name" t-att-type="clickParams.type" t-att-special="clickParams.special"
       t-att-href="props.tag === 'a' and '#'" t-att-disabled="props.disabled" t-att-data-tooltip="props.title or clickParams.help"
       t-att-aria-label="!props.string and props.title" t-on-click.stop="onClick">
      <i t-if="iconClass" t-att-class="iconClass"/>
      <img t-elif="props.icon" t-att-src="props.icon" alt=""/>
      <t t-slot="default"><span t-if="props.string" t-att-class="{ 'ms-1': props.icon }" t-esc="props.string"/></t>
    </t>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.UrlField">
    <t t-if="props.readonly">
      <a t-if="formattedHref" class="o_field_widget o_form_uri" target="_blank" rel="noopener" t-att-href="formattedHref" t-on-click.stop="() => {}" t-esc="props.text or fieldValue"/>
      <span t-else="" t-esc="fieldValue or ''"/>
    </t>
    <div t-else="" class="d-flex align-items-baseline gap-2">
      <input t-ref="input" class="o_input" type="text" autocomplete="off" t-att-id="props.id" t-att-aria-label="ariaLabel" t-att-placeholder="props.placeholder"/>
      <a t-if="formattedHref" target="_blank" rel="noopener" t-att-href="formattedHref" t-att-aria-label="fieldValue"><i class="fa" t-att-class="linkIcon"/></a>
    </div>
  </t>

  <t t-name="web.FormUrlField" t-inherit="web.UrlField" t-inherit-mode="primary"/>

  <t t-name="web.EmailField" t-inherit="web.UrlField" t-inherit-mode="primary"/>

  <t t-name="web.FormEmailField" t-inherit="web.EmailField" t-inherit-mode="primary"/>
</templates>

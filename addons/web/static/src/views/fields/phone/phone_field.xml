<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.PhoneField">
    <div class="o_phone_content d-inline-flex align-items-baseline gap-2 w-100">
      <t t-if="props.readonly">
        <a t-if="fieldValue" class="o_form_uri" t-att-href="formattedHref" t-on-click.stop="" t-esc="fieldValue"/>
      </t>
      <t t-else="">
        <input t-ref="input" class="o_input" type="tel" autocomplete="off" t-att-id="props.id" t-att-aria-label="ariaLabel" t-att-placeholder="props.placeholder"/>
      </t>
    </div>
  </t>

  <t t-name="web.FormPhoneField" t-inherit="web.PhoneField" t-inherit-mode="primary">
    <xpath expr="//input" position="after">
      <a t-if="fieldValue" class="o_phone_form_link" t-att-href="formattedHref" aria-label="Call"><i class="fa fa-phone"/></a>
    </xpath>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.SignatureField">
    <button type="button" class="o_signature" t-att-style="sizeStyle" t-att-disabled="props.readonly" t-on-click="onClickSignature">
      <img t-if="fieldValue and state.isValid" t-att-name="props.name" t-att-alt="ariaLabel" t-att-src="getUrl(props.previewImage or props.name)" t-on-error="onLoadFailed"/>
      <span t-elif="props.readonly" class="o_signature_empty">Not signed</span>
      <span t-else="" class="o_signature_empty"><i class="fa fa-pencil me-2"/>Sign here</span>
    </button>
  </t>
</templates>

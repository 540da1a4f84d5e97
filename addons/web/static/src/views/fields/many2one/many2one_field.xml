<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Many2OneField">
    <t t-if="props.readonly">
      <a t-if="hasExternalButton" class="o_form_uri" href="#" t-on-click.prevent.stop="onClick"><span t-esc="displayName"/></a>
      <span t-else="" t-esc="displayName"/>
    </t>
    <div t-else="" class="o_field_many2one_selection">
      <Many2XAutocomplete t-key="relation" t-props="Many2XAutocompleteProps"/>
      <button t-if="hasExternalButton" type="button" class="o_external_button o_icon_button oi oi-arrow-right" tabindex="-1"
              aria-label="Open the record" data-tooltip="Open the record" t-on-click.stop="onExternalBtnClick"/>
    </div>
  </t>
</templates>

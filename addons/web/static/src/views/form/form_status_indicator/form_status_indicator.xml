<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FormStatusIndicator">
    <div class="o_form_status_indicator">
      <div class="o_form_status_indicator_buttons" t-att-class="{ invisible: !displayButtons }">
        <button type="button" class="o_form_button_save btn btn-sm btn-primary" data-hotkey="s" t-on-click.stop="() => props.save()">Save</button>
        <button type="button" class="o_form_button_cancel btn btn-sm btn-secondary" data-hotkey="j" t-on-click.stop="() => props.discard()">Discard</button>
      </div>
      <i t-if="indicatorMode === 'invalid'" class="fa fa-warning text-danger" role="img" aria-label="Some fields are not valid" data-tooltip="Some fields are not valid"/>
    </div>
  </t>
</templates>

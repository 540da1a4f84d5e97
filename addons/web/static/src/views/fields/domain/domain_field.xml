<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.DomainField">
    <div t-if="getResModel()" class="w-100" t-on-input="() => this.announceText(true)" t-on-focusout="() => this.announceText(false)">
      <DomainSelector t-key="getResModel()" resModel="getResModel()" domain="getDomain()" readonly="!!(props.readonly or props.editInDialog)" update.bind="update" isDebugMode="!!env.debug"/>
      <div class="o_field_domain_panel d-flex align-items-center gap-2">
        <span t-if="!state.isValid" class="text-danger" role="alert">Invalid domain</span>
        <button t-elif="state.recordCount !== null" type="button" class="o_domain_show_selection_button btn btn-sm btn-link" t-on-click.stop="onButtonClick"><t t-esc="state.recordCount"/> record(s)</button>
        <button t-if="props.editInDialog and !props.readonly" type="button" class="o_field_domain_dialog_button btn btn-sm btn-primary" t-on-click="onEditDialogBtnClick">Edit Domain</button>
      </div>
    </div>
    <div t-else="" class="text-muted">Select a model to add a filter.</div>
  </t>
</templates>

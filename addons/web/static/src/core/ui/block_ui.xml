<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.BlockUI">
    <div t-if="state.blockUI" class="o_blockUI" role="status">
      <div class="o_spinner spinner-border"/>
      <div class="o_message"><t t-esc="state.line1"/><br/><t t-esc="state.line2"/></div>
    </div>
  </t>
</templates>

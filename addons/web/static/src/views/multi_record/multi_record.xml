<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ActionHelper">
    <div t-if="noContentHelp" class="o_view_nocontent"><div class="o_nocontent_help" t-out="noContentHelp"/></div>
    <t t-else="" t-call="web.NoContentHelper"/>
  </t>

  <t t-name="web.NoContentHelper">
    <div class="o_view_nocontent">
      <div class="o_nocontent_help">
        <p class="o_view_nocontent_empty_folder">Nothing to show</p>
        <p>Add a record, or remove a filter from the search bar.</p>
      </div>
    </div>
  </t>

  <t t-name="web.MultiRecordView.HeaderButtons">
    <MultiRecordViewButton t-foreach="buttons" t-as="button" t-key="button.id" list="model.root" domain="props.domain" className="button.className"
                           clickParams="button.clickParams" defaultRank="'btn-secondary'" icon="button.icon" string="button.string" title="button.title" attrs="button.attrs"/>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.X2ManyField">
    <div t-if="archInfo" t-attf-class="o_field_x2many o_field_x2many_{{ props.viewMode }} o_{{ props.viewMode }}_view">
      <div class="o_x2m_control_panel">
        <button t-if="props.viewMode === 'kanban' and canAdd" type="button" class="btn btn-secondary o-kanban-button-new" t-on-click="() => this.onAdd()">
          <t t-if="props.addLabel" t-esc="props.addLabel"/><t t-else="">Add</t>
        </button>
        <div t-if="list.count > list.limit" class="o_cp_pager"><Pager t-props="pagerProps"/></div>
      </div>
      <ListRenderer t-if="props.viewMode === 'list'" t-props="rendererProps"/>
      <KanbanRenderer t-else="" t-props="rendererProps"/>
    </div>
    <span t-else="" t-esc="summary"/>
  </t>

  <t t-name="web.X2ManyFieldDialog">
    <Dialog title="props.title" withBodyPadding="false">
      <div t-ref="root" class="o_form_view"><FormRenderer record="props.record" archInfo="props.archInfo"/></div>
      <t t-set-slot="footer">
        <t t-if="footers.length">
          <FormRenderer t-foreach="footers" t-as="footer" t-key="footer_index" record="props.record" archInfo="props.archInfo" part="footer"/>
        </t>
        <t t-elif="props.record.isInEdition">
          <button class="btn btn-primary o_form_button_save" data-hotkey="c" t-on-click="() => this.save()">Save &amp; Close</button>
          <button t-if="props.addNew" class="btn btn-primary o_form_button_save_new" data-hotkey="n" t-on-click="() => this.save({ saveAndNew: true })">Save &amp; New</button>
          <button class="btn btn-secondary o_form_button_cancel" data-hotkey="j" t-on-click="() => props.close()">Discard</button>
          <button t-if="props.remove" class="btn btn-secondary o_btn_remove" data-hotkey="x" t-on-click="remove">Remove</button>
        </t>
        <button t-else="" class="btn btn-primary o_form_button_cancel" data-hotkey="j" t-on-click="() => props.close()">Close</button>
      </t>
    </Dialog>
  </t>
</templates>

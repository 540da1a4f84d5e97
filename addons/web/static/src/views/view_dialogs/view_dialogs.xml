<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FormViewDialog">
    <Dialog title="title" size="props.size" withBodyPadding="false">
      <View t-props="viewProps"/>
    </Dialog>
  </t>

  <t t-name="web.FormViewDialog.buttons">
    <t t-if="model.root.isInEdition">
      <button class="btn btn-primary o_form_button_save" data-hotkey="c" t-on-click="() => this.saveButtonClicked()">Save &amp; Close</button>
      <button t-if="props.offersAnother" class="btn btn-primary o_form_button_save_new" data-hotkey="n" t-on-click="() => this.saveButtonClicked({ saveAndNew: true })">Save &amp; New</button>
      <button class="btn btn-secondary o_form_button_cancel" data-hotkey="j" t-on-click="() => this.discard()">Discard</button>
      <button t-if="props.removeRecord" class="btn btn-secondary o_btn_remove" data-hotkey="x" t-on-click="() => props.removeRecord()">Remove</button>
    </t>
    <button t-else="" class="btn btn-primary o_form_button_cancel" data-hotkey="j" t-on-click="() => this.discard()">Close</button>
  </t>

  <t t-name="web.SelectCreateDialog">
    <Dialog title="props.title" withBodyPadding="false" contentClass="'o_select_create_dialog_content'">
      <View t-props="viewProps"/>
      <t t-set-slot="footer">
        <button t-if="props.multiSelect" class="btn btn-primary o_select_button" data-hotkey="v" t-att-disabled="!state.resIds.length" t-on-click="() => this.select([...state.resIds])">Select</button>
        <button t-if="!props.noCreate" class="btn btn-secondary o_create_button" data-hotkey="c" t-on-click="createEditRecord">New</button>
        <button class="btn btn-secondary o_form_button_cancel" data-hotkey="z" t-on-click="() => props.close()">Close</button>
      </t>
    </Dialog>
  </t>
</templates>

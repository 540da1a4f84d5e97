<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FileInput">
    <span class="o_file_input">
      <span t-if="!props.hidden" class="o_file_input_trigger" t-on-click.prevent="onTriggerClicked">
        <t t-slot="default"><button class="btn btn-primary" t-att-disabled="state.isDisable">Choose File</button></t>
      </span>
      <input t-ref="file-input" type="file" name="ufile" class="o_input_file d-none" t-att-accept="props.acceptedFileExtensions"
             t-att-multiple="props.multiUpload" t-att-disabled="state.isDisable" t-on-change="onFileInputChange"/>
    </span>
  </t>
</templates>

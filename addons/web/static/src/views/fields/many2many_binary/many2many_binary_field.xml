<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Many2ManyBinaryField">
    <div t-foreach="fieldValue.records" t-as="file" t-key="file.id" class="o_attachment d-flex align-items-center gap-2 mb-1">
      <a t-attf-href="/web/content/{{ file.resId }}?download=true" class="text-truncate" t-esc="file.data.name"/>
      <button t-if="!props.readonly" class="o_attachment_delete o_icon_button fa fa-times" aria-label="Remove" t-on-click="() => fieldValue.forget(file)"/>
    </div>
    <FileUploader t-if="!props.readonly" multiUpload="true" onUploaded.bind="onFileUploaded">
      <t t-set-slot="toggler"><button class="btn btn-secondary o_attach"><i class="fa fa-paperclip me-1"/><t t-esc="ariaLabel"/></button></t>
    </FileUploader>
  </t>
</templates>

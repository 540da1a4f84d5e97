<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FileUploader">
    <span class="d-contents" t-on-click.prevent.stop="() => fileInputRef.el.click()"><t t-slot="toggler"/></span>
    <t t-slot="default"/>
    <input t-ref="fileInput" type="file" class="o_input_file d-none" t-att-multiple="props.multiUpload"
           t-att-accept="props.acceptedFileExtensions" t-on-click.stop="() => {}" t-on-change="onFileChange"/>
  </t>
</templates>

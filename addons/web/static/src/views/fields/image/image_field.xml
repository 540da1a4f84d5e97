<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ImageField">
    <div class="o_image_frame">
      <div t-if="!props.readonly" class="o_image_buttons" t-att-class="{ 'opacity-100': isMobile }">
        <FileUploader acceptedFileExtensions="'image/*'" onUploaded.bind="onFileUploaded">
          <t t-set-slot="toggler"><button class="o_select_file_button fa fa-pencil" aria-label="Edit" data-tooltip="Edit"/></t>
          <button t-if="fieldValue" class="o_clear_file_button fa fa-trash-o" aria-label="Clear" data-tooltip="Clear" t-on-click="onFileRemove"/>
        </FileUploader>
      </div>
      <img t-if="fieldValue and state.isValid" loading="lazy" t-on-error="onLoadFailed" t-att-class="props.imgClass" t-att-name="props.name" t-att-alt="ariaLabel" t-att-src="getUrl(props.previewImage or props.name)" t-att-style="sizeStyle"/>
      <span t-else="" class="o_image_placeholder fa fa-picture-o" t-att-style="sizeStyle"/>
    </div>
  </t>
</templates>

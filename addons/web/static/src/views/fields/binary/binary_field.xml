<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.BinaryField">
    <div class="d-inline-flex align-items-center gap-2 mw-100">
      <a t-if="fieldValue" href="#" class="o_form_uri text-truncate" t-on-click.prevent.stop="onFileDownload"><i class="fa fa-download me-1"/><t t-esc="fileName"/></a>
      <FileUploader t-if="!props.readonly" acceptedFileExtensions="props.acceptedFileExtensions" onUploaded.bind="update">
        <t t-set-slot="toggler">
          <button t-if="fieldValue" class="o_icon_button o_select_file_button fa fa-pencil" aria-label="Edit" data-tooltip="Edit"/>
          <button t-else="" class="btn btn-secondary o_select_file_button"><i class="fa fa-upload me-1"/>Upload your file</button>
        </t>
        <button t-if="fieldValue" class="o_icon_button o_clear_file_button fa fa-trash" aria-label="Clear" data-tooltip="Clear" t-on-click="() => this.update({})"/>
      </FileUploader>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ExportAll">
    <DropdownItem class="'o_export_all_menu'" onSelected.bind="onDirectExportData">
      <i class="fa fa-fw fa-upload me-1" aria-hidden="true"/>Export All
    </DropdownItem>
  </t>
</templates>

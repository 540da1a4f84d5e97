<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Layout">
    <t t-if="env.inDialog and props.slots?.['layout-buttons']" t-portal="'#' + env.dialogId + ' .modal-footer'">
      <t t-slot="layout-buttons"/>
    </t>
    <t t-if="props.display.controlPanel" t-component="components.ControlPanel" slots="controlPanelSlots" display="props.display.controlPanel"/>
    <div t-ref="content" class="o_content" t-att-class="{ [props.className or '']: true, o_component_with_search_panel: props.display.searchPanel }">
      <t t-if="props.display.searchPanel and components.SearchPanel" t-component="components.SearchPanel"/>
      <t t-slot="default" contentRef="contentRef"/>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ListView">
    <div t-att-class="className" t-ref="root">
      <Layout display="display">
        <t t-set-slot="control-panel-create-button">
          <button t-if="props.showButtons and activeActions.create and !editedRecord" class="btn btn-primary o_list_button_add" data-hotkey="c" t-on-click="onClickCreate">New</button>
        </t>
        <t t-set-slot="layout-buttons">
          <t t-if="props.showButtons" t-call="{{ props.buttonTemplate }}"/>
        </t>
        <t t-set-slot="control-panel-always-buttons">
          <t t-call="web.MultiRecordView.HeaderButtons"><t t-set="buttons" t-value="headerButtons('always')"/></t>
        </t>
        <t t-set-slot="control-panel-additional-actions">
          <CogMenu t-if="!nbSelected"/>
        </t>
        <t t-set-slot="layout-actions">
          <SearchBar t-if="searchBarToggler.state.showSearchBar and (!nbSelected or env.inDialog)"/>
        </t>
        <t t-set-slot="control-panel-navigation-additional">
          <t t-component="searchBarToggler.component" t-props="searchBarToggler.props"/>
        </t>
        <t t-set-slot="control-panel-selection-actions">
          <div t-if="nbSelected" class="o_list_selection_container d-flex flex-wrap gap-1">
            <t t-call="web.ListView.Selection"/>
            <t t-if="!env.inDialog">
              <t t-call="web.MultiRecordView.HeaderButtons"><t t-set="buttons" t-value="headerButtons('selection')"/></t>
              <ActionMenus items="actionMenuItems" resModel="props.resModel" context="props.context" domain="props.domain" isDomainSelected="model.root.isDomainSelected"
                           getActiveIds.bind="getSelectedResIds" onActionExecuted="() => model.load()"/>
            </t>
          </div>
        </t>
        <t t-component="props.Renderer" list="model.root" archInfo="archInfo" activeActions="activeActions" editable="editable" readonly="!activeActions.edit or props.editable === false"
           allowSelectors="props.allowSelectors" noContentHelp="noContentHelp" openRecord.bind="openRecord" onOpenFormView.bind="openRecord" onAdd.bind="createRecord"/>
      </Layout>
    </div>
  </t>

  <t t-name="web.ListView.Buttons">
    <div class="o_list_buttons d-flex gap-1">
      <t t-if="editedRecord">
        <button class="btn btn-primary o_list_button_save" data-hotkey="s" t-on-click="onClickSave">Save</button>
        <button class="btn btn-secondary o_list_button_discard" data-hotkey="j" t-on-mousedown="onMouseDownDiscard" t-on-click="onClickDiscard">Discard</button>
      </t>
    </div>
  </t>

  <t t-name="web.ListView.Selection">
    <div class="o_list_selection_box" role="status">
      <span><b t-esc="nbSelected"/> selected</span>
      <button t-if="isPageSelected and nbTotal > nbSelected" class="o_list_select_domain btn btn-link p-0" t-on-click="onSelectDomain">Select all <t t-esc="nbTotal"/></button>
      <button class="o_list_unselect_all btn btn-link p-0 fa fa-times" aria-label="Unselect all" t-on-click="onUnselectAll"/>
    </div>
  </t>
</templates>

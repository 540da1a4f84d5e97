<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FormView">
    <div t-ref="root" t-att-class="className">
      <div class="o_form_view_container">
        <Layout display="display">
          <t t-set-slot="control-panel-create-button">
            <button t-if="canCreate and !env.isSmall" type="button" class="btn btn-outline-primary o_form_button_create" data-hotkey="c" t-on-click.stop="() => this.create()">New</button>
            <button t-elif="canCreate" type="button" class="btn btn-secondary o_form_button_create" aria-label="New" t-on-click.stop="() => this.create()"><i class="fa fa-plus"/></button>
          </t>
          <t t-set-slot="layout-buttons">
            <t t-if="env.inDialog and footers.length">
              <t t-foreach="footers" t-as="footer" t-key="footer_index" t-component="props.Renderer" record="model.root" archInfo="archInfo" Compiler="props.Compiler" part="footer"/>
            </t>
            <t t-elif="props.buttonTemplate" t-call="{{ props.buttonTemplate }}"/>
          </t>
          <t t-set-slot="layout-actions">
            <t t-if="buttonBox" t-component="props.Renderer" record="model.root" archInfo="archInfo" Compiler="props.Compiler" part="buttonBox"/>
          </t>
          <t t-set-slot="control-panel-additional-actions">
            <CogMenu items="props.info.actionMenus ? actionMenuItems : {}" resModel="model.root.resModel" context="props.context" domain="props.domain"
                     getActiveIds="() => [model.root.resId]" shouldExecuteAction.bind="shouldExecuteAction" onActionExecuted="() => this.reloadAfterAction()"/>
          </t>
          <t t-set-slot="control-panel-status-indicator">
            <FormStatusIndicator t-if="model.root.isInEdition" model="model" save.bind="saveButtonClicked" discard.bind="discard"/>
          </t>
          <t t-component="props.Renderer" record="model.root" archInfo="archInfo" Compiler="props.Compiler"/>
        </Layout>
      </div>
    </div>
  </t>

  <t t-name="web.FormView.Buttons">
    <div t-if="env.inDialog" class="o_form_buttons_edit d-contents">
      <t t-if="model.root.isInEdition">
        <button type="button" class="btn btn-primary o_form_button_save" data-hotkey="s" t-on-click.stop="async () => (await this.saveButtonClicked()) and env.config.historyBack()">Save</button>
        <button type="button" class="btn btn-secondary o_form_button_cancel" data-hotkey="j" t-on-click.stop="() => this.discard()">Discard</button>
      </t>
      <button t-elif="canCreate" type="button" class="btn btn-secondary o_form_button_create" data-hotkey="c" t-on-click.stop="() => this.create()">New</button>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.SettingsFormView">
    <div t-ref="root" t-att-class="className">
      <Layout display="display" className="'o_settings'">
        <t t-set-slot="layout-buttons"><t t-call="{{ props.buttonTemplate }}"/></t>
        <t t-set-slot="layout-actions">
          <input type="search" class="o_searchview_input form-control" placeholder="Search…" aria-label="Search the settings" t-model="state.search"/>
        </t>
        <nav class="settings_tab" aria-label="Apps">
          <button t-foreach="apps" t-as="app" t-key="app_index" class="tab" t-att-data-key="app.key" t-att-class="{ selected: !state.search and app.key === state.app }"
                  t-on-click="() => Object.assign(state, { app: app.key, search: '' })" t-esc="app.title"/>
        </nav>
        <t t-component="props.Renderer" record="model.root" archInfo="archInfo" Compiler="props.Compiler"/>
      </Layout>
    </div>
  </t>

  <t t-name="web.SettingsFormView.Buttons">
    <button type="button" class="btn btn-primary o_form_button_save" data-hotkey="s" t-on-click="() => this.saveButtonClicked()">Save</button>
    <button type="button" class="btn btn-secondary o_form_button_cancel" data-hotkey="j" t-on-click="() => this.discard()">Discard</button>
    <button t-if="false" type="button" class="o_form_button_create"/>
  </t>

  <t t-name="web.SettingsConfirmationDialog">
    <Dialog size="'md'" title="props.title">
      <p t-esc="props.body"/>
      <t t-set-slot="footer">
        <button class="btn btn-primary" t-on-click="_confirm" t-esc="props.confirmLabel"/>
        <button class="btn btn-secondary" t-on-click="_cancel" t-esc="props.cancelLabel"/>
        <button class="btn btn-secondary" t-on-click="_dismiss">Stay here</button>
      </t>
    </Dialog>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Dialog">
    <div class="o_dialog" t-att-id="id" t-att-class="{ o_inactive_modal: !data.isActive }">
      <div t-ref="modalRef" class="modal d-block" role="dialog" aria-modal="true" tabindex="-1" t-att-aria-label="props.title"
           t-att-class="{ o_technical_modal: props.technical, o_modal_full: isFullscreen }">
        <div class="modal-dialog modal-dialog-centered" t-attf-class="modal-{{props.size}}">
          <div class="modal-content" t-att-class="props.contentClass">
            <header t-if="props.header" class="modal-header">
              <t t-slot="header" close="data.close" isFullscreen="isFullscreen">
                <t t-call="web.Dialog.header">
                  <t t-set="fullscreen" t-value="false"/>
                  <t t-set="onExpand" t-value="props.onExpand"/>
                </t>
              </t>
            </header>
            <main class="modal-body" t-att-class="{ [props.bodyClass or '']: true, 'p-0': !props.withBodyPadding }">
              <t t-slot="default" close="() => this.data.close()"/>
            </main>
            <footer t-if="props.footer" class="modal-footer" t-on-click.capture="onFooterClick">
              <t t-slot="footer" close="() => this.data.close()">
                <button class="btn btn-primary o-default-button" t-on-click="() => this.data.close()">Ok</button>
              </t>
            </footer>
          </div>
        </div>
      </div>
    </div>
  </t>

  <t t-name="web.Dialog.header">
    <h4 class="modal-title text-break" t-esc="props.title"/>
    <t t-if="onExpand">
      <button type="button" class="btn o_expand_button fa fa-expand" aria-label="Expand" t-on-click="onExpand"/>
    </t>
    <t t-if="!fullscreen">
      <button type="button" class="btn-close" aria-label="Close" t-on-click="() => this.dismiss()"/>
    </t>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ErrorDialog">
    <Dialog title="title" contentClass="'o_error_dialog'">
      <p role="alert" class="text-prewrap" t-esc="message"/>
      <button class="btn btn-link p-0" t-att-aria-expanded="'' + state.showTraceback" t-on-click="() => state.showTraceback = !state.showTraceback">Technical details</button>
      <pre t-if="state.showTraceback" class="o_error_detail" tabindex="0" t-esc="details"/>
      <t t-set-slot="footer">
        <button class="btn btn-primary o-default-button" t-on-click="() => props.close()">Close</button>
        <button class="btn btn-secondary" t-on-click="onClickClipboard"><i class="fa fa-clipboard me-1"/>Copy</button>
      </t>
    </Dialog>
  </t>

  <t t-name="web.WarningDialog">
    <Dialog title="title" size="'md'" contentClass="'o_error_dialog'">
      <p role="alert" class="text-prewrap mb-0" t-esc="message"/>
      <t t-set-slot="footer">
        <button t-if="actionLabel" class="btn btn-primary" t-on-click="onAction" t-esc="actionLabel"/>
        <button class="btn" t-att-class="actionLabel ? 'btn-secondary' : 'btn-primary'" t-on-click="() => props.close()">Close</button>
      </t>
    </Dialog>
  </t>
</templates>

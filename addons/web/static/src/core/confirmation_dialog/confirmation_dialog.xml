<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ConfirmationDialog">
    <Dialog size="'md'" title="props.title" modalRef="modalRef" contentClass="props.contentClass">
      <p class="text-prewrap mb-0" t-out="props.body"/>
      <t t-set-slot="footer">
        <button class="btn" t-att-class="props.confirmClass" t-att-disabled="choice.pending" data-hotkey="q" t-on-click="_confirm" t-esc="props.confirmLabel"/>
        <button t-if="props.cancel" class="btn btn-secondary" t-att-disabled="choice.pending" data-hotkey="x" t-on-click="_cancel" t-esc="props.cancelLabel"/>
      </t>
    </Dialog>
  </t>

  <t t-name="web.AlertDialog" t-inherit="web.ConfirmationDialog" t-inherit-mode="primary">
    <xpath expr="//p" position="attributes">
      <attribute name="role">alert</attribute>
    </xpath>
  </t>
</templates>

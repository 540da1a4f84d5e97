<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.BarcodeDialog">
    <Dialog title.translate="Scan a barcode" size="'md'" contentClass="'o-barcode-modal'">
      <p t-if="state.errorMessage" class="alert alert-info" role="status" t-esc="state.errorMessage"/>
      <BarcodeVideoScanner t-else="" cssClass="'mb-2'" facingMode="props.facingMode" onResult.bind="onResult" onError.bind="onError"/>
      <label class="d-block">
        <span class="fw-bold">Type the code</span>
        <input t-ref="autofocus" type="text" class="form-control mt-1" autocomplete="off" t-model="state.code" t-on-keydown="(ev) => ev.key === 'Enter' and this.onResult(state.code.trim())"/>
      </label>
      <t t-set-slot="footer">
        <button class="btn btn-primary" t-att-disabled="!state.code.trim()" t-on-click="() => this.onResult(state.code.trim())">Confirm</button>
        <button class="btn btn-secondary" t-on-click="() => props.close()">Cancel</button>
      </t>
    </Dialog>
  </t>
</templates>

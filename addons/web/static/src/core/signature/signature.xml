<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.NameAndSignature">
    <div class="o_web_sign_name_and_signature">
      <div t-if="!props.noInputName" class="o_web_sign_name_group mb-3">
        <label class="d-block">
          <span class="fw-bold">Full name</span>
          <input t-ref="signNameInput" type="text" name="signer" class="o_web_sign_name_input form-control mt-1" autocomplete="name" t-att-value="props.signature.name" t-on-input="onInputSignName"/>
        </label>
      </div>
      <div t-if="state.showSignatureArea" class="o_web_sign_signature_group border rounded overflow-hidden">
        <div class="card-header d-flex justify-content-between p-2 border-bottom bg-light">
          <div class="btn-group">
            <a t-if="!props.noInputName or defaultName" href="#" role="button" class="o_web_sign_auto_button btn btn-secondary" t-att-class="{ active: state.signMode === 'auto' }" t-on-click.prevent="onClickSignAuto">Auto</a>
            <a href="#" role="button" class="o_web_sign_draw_button btn btn-secondary" t-att-class="{ active: state.signMode === 'draw' }" t-on-click.prevent="onClickSignDraw">Draw</a>
            <a href="#" role="button" class="o_web_sign_load_button btn btn-secondary" t-att-class="{ active: state.signMode === 'load' }" t-on-click.prevent="onClickSignLoad">Load</a>
          </div>
          <div t-if="state.signMode === 'auto'" class="o_web_sign_auto_select_style">
            <a href="#" role="button" class="btn btn-link" t-on-click.prevent="onClickSignAutoSelectStyle">Next style</a>
          </div>
          <div t-if="state.signMode === 'draw'" class="o_web_sign_draw_clear">
            <a href="#" role="button" class="btn btn-link" t-on-click.prevent="onClickSignDrawClear">Clear</a>
          </div>
          <div t-if="state.signMode === 'load'" class="o_web_sign_load_file">
            <button type="button" class="btn btn-link" t-on-click="uploadFile">Choose an image</button>
            <input t-ref="signInputLoad" type="file" accept="image/*" class="d-none" t-on-change="onChangeSignLoadInput"/>
          </div>
        </div>
        <div class="o_web_sign_signature_container bg-white">
          <canvas t-ref="signature" class="o_web_sign_signature d-block" role="img" aria-label="Signature"/>
        </div>
        <div t-if="state.loadIsInvalid" class="o_web_sign_load_invalid alert alert-danger m-2" role="alert">That file is not an image that this browser can read.</div>
      </div>
    </div>
  </t>

  <t t-name="web.SignatureDialog">
    <Dialog title.translate="Sign" size="'md'">
      <NameAndSignature t-props="nameAndSignatureProps"/>
      <t t-set-slot="footer">
        <button class="btn btn-primary" t-att-disabled="signature.isSignatureEmpty" t-on-click="onClickConfirm">Sign</button>
        <button class="btn btn-secondary" t-on-click="() => props.close()">Cancel</button>
      </t>
    </Dialog>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.PartnerForm">
    <form class="o_showcase_partner_form" novalidate="novalidate" t-on-submit.prevent="save">
      <label class="d-block mb-3">
        Name
        <input name="name" class="form-control" t-att-class="{ 'is-invalid': errors.name }" t-model.trim="state.values.name"/>
        <span t-if="errors.name" class="invalid-feedback" t-esc="errors.name"/>
      </label>
      <label class="d-block mb-3">
        Email
        <input name="email" type="email" class="form-control" t-att-class="{ 'is-invalid': errors.email }" t-model.trim="state.values.email"/>
        <span t-if="errors.email" class="invalid-feedback" t-esc="errors.email"/>
      </label>
      <button class="btn btn-primary" t-att-disabled="state.isSaving">Add customer</button>
    </form>
  </t>
</templates>

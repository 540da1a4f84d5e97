<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.ErrorBoundary">
    <div t-if="state.message" class="alert alert-danger d-flex align-items-center gap-2 m-0" role="alert">
      <span class="me-auto" t-esc="state.message"/>
      <button class="btn btn-secondary" t-on-click="() => state.message = ''">Try again</button>
    </div>
    <t t-else="" t-slot="default"/>
  </t>

  <t t-name="showcase.Fragile">
    <button class="btn btn-outline-danger" t-on-click="() => state.isBroken = true" t-esc="label"/>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.Notifications">
    <div class="d-flex flex-wrap gap-2">
      <button t-foreach="kinds" t-as="kind" t-key="kind.type" class="btn btn-secondary" t-on-click="() => show(kind)">
        <i t-attf-class="fa fa-circle me-1 text-{{ kind.type }}"/>
        <t t-esc="kind.title"/>
      </button>
      <button class="btn btn-secondary" t-on-click="showSticky"><i class="fa fa-thumb-tack me-1"/>Sticky</button>
    </div>
  </t>
</templates>

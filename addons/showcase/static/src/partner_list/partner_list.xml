<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.PartnerList">
    <div class="o_showcase_partner_list">
      <div class="list-group list-group-flush mb-2">
        <button t-foreach="page.partners" t-as="partner" t-key="partner.id" class="list-group-item list-group-item-action d-flex gap-3 px-0" t-on-click="() => open(partner)">
          <span class="me-auto text-nowrap" t-esc="partner.name"/>
          <span class="text-muted text-truncate" t-esc="partner.email or ''"/>
        </button>
      </div>
      <Pager t-if="page.total" offset="page.offset" limit="page.limit" total="page.total" onUpdate.bind="load"/>
      <p t-else="" class="text-muted">There are no customers yet.</p>
    </div>
  </t>
</templates>

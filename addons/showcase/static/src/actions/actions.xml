<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.Actions">
    <div class="d-flex flex-wrap gap-2">
      <button class="btn btn-secondary" t-on-click="openCustomers">All customers</button>
      <button class="btn btn-secondary" t-on-click="openOwnContact">My contact</button>
      <button class="btn btn-secondary" t-on-click="openCounter">A component</button>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Many2OneAvatarField">
    <div class="d-flex align-items-center gap-1">
      <img t-if="value" class="o_avatar o_m2o_avatar" t-attf-src="/web/image/{{ relation }}/{{ resId }}/avatar_128" t-att-alt="displayName"/>
      <div t-if="!isAvatarOnly" class="flex-grow-1 min-w-0"><t t-call="web.Many2OneField"/></div>
    </div>
  </t>
</templates>

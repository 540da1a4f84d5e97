<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.Counter">
    <div class="o_showcase_counter d-flex align-items-center gap-3">
      <button class="btn btn-secondary" aria-label="Less" t-on-click="() => add(-1)"><i class="fa fa-minus"/></button>
      <output class="o_showcase_figure" t-esc="state.count"/>
      <button class="btn btn-primary" aria-label="More" t-on-click="() => add(1)"><i class="fa fa-plus"/></button>
    </div>
  </t>
</templates>

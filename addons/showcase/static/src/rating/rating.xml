<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.Rating">
    <div class="o_showcase_rating d-flex align-items-center" role="group" aria-label="Rating" t-on-mouseleave="() => state.hovered = 0">
      <button t-foreach="stars" t-as="star" t-key="star" class="btn p-1 border-0" t-attf-aria-label="{{ star }} of {{ props.max }}"
              t-on-click="() => rate(star)" t-on-mouseenter="() => state.hovered = star">
        <i class="fa fa-2x" t-att-class="star lte (state.hovered or state.value) ? 'fa-star' : 'fa-star-o'"/>
      </button>
      <output class="ms-auto text-muted"><t t-esc="state.value"/> of <t t-esc="props.max"/></output>
    </div>
  </t>
</templates>

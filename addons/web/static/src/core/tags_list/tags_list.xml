<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.TagsList">
    <span t-foreach="props.tags" t-as="tag" t-key="tag.id ?? tag_index" t-attf-class="o_tag badge rounded-pill o_tag_color_{{ tag.colorIndex or 0 }}" t-on-click="(ev) => tag.onClick?.(ev)">
      <img t-if="tag.img" class="o_avatar" t-att-src="tag.img" alt=""/>
      <span class="o_tag_badge_text" t-esc="tag.text"/>
      <a t-if="tag.onDelete" href="#" class="o_delete oi oi-close" tabindex="-1" aria-label="Delete" t-on-click.stop.prevent="() => tag.onDelete()"/>
    </span>
  </t>
</templates>

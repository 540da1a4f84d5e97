<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.DocumentationLink">
    <a class="o_doc_link me-2" t-att-href="url" target="_blank" rel="noopener" title="Documentation">
      <i t-if="props.icon or !props.label" class="fa" t-att-class="props.icon or 'fa-question-circle'"/> <t t-esc="props.label"/>
    </a>
  </t>
</templates>

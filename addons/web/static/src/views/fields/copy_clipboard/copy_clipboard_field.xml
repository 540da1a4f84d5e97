<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CopyClipboardField">
    <div class="d-flex align-items-baseline gap-2">
      <Field t-if="widget" class="'flex-grow-1'" type="widget" id="props.id" name="props.name" record="props.record" readonly="props.readonly"/>
      <CopyButton t-if="fieldValue" className="'btn-sm btn-secondary'" content="fieldValue" copyText="props.string"/>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ColorField">
    <input type="color" class="form-control form-control-color p-0" t-att-class="{ o_color_unset: !fieldValue }" t-att-id="props.id" t-att-aria-label="ariaLabel"
           t-att-value="fieldValue or '#ffffff'" t-att-disabled="props.readonly"
           t-on-click.stop="() => {}" t-on-change="(ev) => this.writeValue(ev.target.value)"/>
  </t>
</templates>

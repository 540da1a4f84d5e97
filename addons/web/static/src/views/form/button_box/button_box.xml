<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Form.ButtonBox">
    <div t-if="visibleButtons.length" class="o-form-buttonbox" t-att-class="props.className">
      <t t-foreach="visibleButtons" t-as="button" t-key="button" t-slot="{{ button }}"/>
      <Dropdown t-if="additionalButtons.length" position="'bottom-end'" menuClass="'o_dropdown_more'">
        <button class="o_button_more btn btn-secondary">More</button>
        <t t-set-slot="content">
          <div class="o-form-buttonbox flex-column p-2 gap-1"><t t-foreach="additionalButtons" t-as="button" t-key="button" t-slot="{{ button }}"/></div>
        </t>
      </Dropdown>
    </div>
  </t>
</templates>

<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.HandleField">
    <span class="o_row_handle oi oi-draggable"/>
  </t>
</templates>

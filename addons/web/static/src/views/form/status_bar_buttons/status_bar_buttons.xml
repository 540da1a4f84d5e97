<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.StatusBarButtons">
    <div class="o_statusbar_buttons"><t t-slot="default"/></div>
  </t>
</templates>

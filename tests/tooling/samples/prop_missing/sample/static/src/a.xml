<templates>
  <t t-name="sample.Card">
    <Kid/>
  </t>
</templates>

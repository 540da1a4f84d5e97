<templates>
  <t t-name="sample.Card">
    <b/>
  </t>
</templates>

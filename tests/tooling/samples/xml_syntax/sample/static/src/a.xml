<templates>
  <t t-name="sample.Card">
    <p></b>
  </t>
</templates>

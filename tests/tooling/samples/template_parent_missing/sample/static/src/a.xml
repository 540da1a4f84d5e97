<templates>
  <t t-name="sample.Card">
    <p/>
  </t>
</templates>

<templates>
  <t t-name="sample.Cart">
    <p/>
  </t>
</templates>

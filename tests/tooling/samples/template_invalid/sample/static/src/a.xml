<templates>
  <t t-name="sample.Card">
    <p t-foreach="[1, 2]" t-as="n"/>
  </t>
</templates>

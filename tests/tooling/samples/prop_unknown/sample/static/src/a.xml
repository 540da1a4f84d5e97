<templates>
  <t t-name="sample.Card">
    <Kid label="'a'" lable="2"/>
  </t>
</templates>

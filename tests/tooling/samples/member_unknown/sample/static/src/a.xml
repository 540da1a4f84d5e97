<templates>
  <t t-name="sample.Card">
    <button t-on-click="sav"/>
  </t>
</templates>

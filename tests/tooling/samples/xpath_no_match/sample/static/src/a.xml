<templates>
  <t t-name="sample.Card">
    <p class="o_buttons"/>
  </t>
</templates>

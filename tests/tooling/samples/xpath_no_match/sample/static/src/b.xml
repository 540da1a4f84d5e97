<t t-inherit="sample.Card">
  <xpath expr="//p[hasclass('o_button')]"/>
</t>

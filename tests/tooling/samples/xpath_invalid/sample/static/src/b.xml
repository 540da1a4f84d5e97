<t t-inherit="sample.Card">
  <xpath expr="//p" position="below"/>
</t>

<templates>
  <t t-extend="ListView"/>
</templates>

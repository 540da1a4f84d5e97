<odoo>
  <record id="barn" model="sample.owl">
    <field name="wings">two</field>
  </record>
</odoo>

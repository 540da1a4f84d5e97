<odoo>
  <record id="form" model="ir.ui.view">
    <field name="model">res.partner</field>
    <field name="arch" type="xml">
      <form><field name="wingspan"/></form>
    </field>
  </record>
</odoo>

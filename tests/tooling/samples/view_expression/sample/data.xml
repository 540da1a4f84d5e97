<odoo>
  <record id="form" model="ir.ui.view">
    <field name="model">sample.owl</field>
    <field name="arch" type="xml">
      <form><field name="name" invisible="!wings"/></form>
    </field>
  </record>
</odoo>

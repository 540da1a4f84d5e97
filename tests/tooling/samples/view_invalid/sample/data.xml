<odoo>
  <record id="form" model="ir.ui.view">
    <field name="model">sample.owl</field>
    <field name="arch" type="xml">
      <form><field name="name"/></form>
    </field>
  </record>
  <record id="more" model="ir.ui.view">
    <field name="model">sample.owl</field>
    <field name="inherit_id" ref="form"/>
    <field name="arch" type="xml"><field name="name" position="below"/></field>
  </record>
</odoo>

<odoo>
  <record id="job_form" model="ir.ui.view">
    <field name="model">workshop.job</field>
    <field name="arch" type="xml">
      <form>
        <field name="name" readonly="state == 'done'"/>
        <field name="state"/>
        <field name="partner_id"/>
        <field name="helper_ids" widget="many2many_tags"/>
        <field name="discount"/>
        <field name="day"/>
        <group invisible="not discount">
          <field name="reason" required="True"/>
        </group>
        <field name="shown" readonly="1"/>
        <field name="kept" readonly="1" force_save="1"/>
        <field name="part_ids" context="{'default_name': name}">
          <list editable="bottom">
            <field name="name"/>
            <field name="price" readonly="parent.state == 'done'"/>
            <field name="amount"/>
          </list>
        </field>
        <field name="total"/>
      </form>
    </field>
  </record>
</odoo>

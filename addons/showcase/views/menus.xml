<?xml version="1.0" encoding="utf-8"?>
<odoo>
  <record id="action_components" model="ir.actions.client">
    <field name="name">Components</field>
    <field name="tag">showcase.components</field>
  </record>
  <record id="action_services" model="ir.actions.client">
    <field name="name">Services</field>
    <field name="tag">showcase.services</field>
  </record>
  <record id="view_customer_search" model="ir.ui.view">
    <field name="name">showcase.customer.search</field>
    <field name="model">res.partner</field>
    <field name="priority">99</field>
    <field name="arch" type="xml">
      <search>
        <field name="name"/>
        <field name="email"/>
        <filter name="individuals" string="Individuals" domain="[('is_company', '=', False)]"/>
        <filter name="companies" string="Companies" domain="[('is_company', '=', True)]"/>
        <searchpanel>
          <field name="country_id" icon="fa-globe" enable_counters="1"/>
          <field name="category_id" select="multi" icon="fa-tags" enable_counters="1"/>
        </searchpanel>
      </search>
    </field>
  </record>
  <record id="action_customers" model="ir.actions.act_window">
    <field name="name">Customers</field>
    <field name="res_model">res.partner</field>
    <field name="view_mode">kanban,list,form</field>
    <field name="search_view_id" ref="view_customer_search"/>
    <field name="domain">[("customer", "=", True)]</field>
    <field name="context">{"default_customer": True}</field>
  </record>

  <menuitem id="menu_root" name="Showcase" sequence="1" web_icon="fa fa-magic,#fff,#b4532a">
    <menuitem id="menu_components" action="action_components" sequence="1"/>
    <menuitem id="menu_services" action="action_services" sequence="2"/>
    <menuitem id="menu_customers" action="action_customers" sequence="3"/>
  </menuitem>
</odoo>

<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="action_overview" model="ir.actions.client">
        <field name="name">Overview</field>
        <field name="tag">my_addon.overview</field>
    </record>

    <menuitem id="menu_root" name="My Addon">
        <menuitem id="menu_overview" action="action_overview" sequence="1"/>
        <menuitem id="menu_items" action="action_items" sequence="2"/>
    </menuitem>
</odoo>

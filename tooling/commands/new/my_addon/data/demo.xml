<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="item_template" model="my_addon.item">
        <field name="name">Edit overview.xml, and watch the page</field>
    </record>
    <record id="item_test" model="my_addon.item">
        <field name="name">Run tyto test</field>
    </record>
</odoo>

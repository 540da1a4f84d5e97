<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="item_list" model="ir.ui.view">
        <field name="name">my_addon.item.list</field>
        <field name="model">my_addon.item</field>
        <field name="arch" type="xml">
            <list decoration-muted="done">
                <field name="name"/>
                <field name="partner_id"/>
                <field name="done"/>
            </list>
        </field>
    </record>

    <record id="item_form" model="ir.ui.view">
        <field name="name">my_addon.item.form</field>
        <field name="model">my_addon.item</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_done" type="object" string="Mark as done" class="btn-primary" invisible="done"/>
                </header>
                <sheet>
                    <group>
                        <field name="name"/>
                        <field name="partner_id"/>
                        <field name="done"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_items" model="ir.actions.act_window">
        <field name="name">Items</field>
        <field name="res_model">my_addon.item</field>
        <field name="view_mode">list,form</field>
    </record>
</odoo>

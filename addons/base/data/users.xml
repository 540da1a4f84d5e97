<odoo>
    <record id="main_partner" model="res.partner">
        <field name="name">My Company</field>
        <field name="is_company" eval="True"/>
        <field name="email">info@example.com</field>
        <field name="country_id" ref="us"/>
    </record>
    <record id="main_company" model="res.company">
        <field name="name">My Company</field>
        <field name="sequence">0</field>
        <field name="partner_id" ref="main_partner"/>
    </record>

    <record id="partner_root" model="res.partner">
        <field name="name">System</field>
        <field name="active" eval="False"/>
    </record>
    <record id="user_root" model="res.users">
        <field name="partner_id" ref="partner_root"/>
        <field name="login">__system__</field>
        <field name="active" eval="False"/>
        <field name="groups_id" eval="[ref('group_system')]"/>
    </record>

    <record id="partner_admin" model="res.partner">
        <field name="name">Administrator</field>
        <field name="email">admin@example.com</field>
        <field name="tz">UTC</field>
    </record>
    <record id="user_admin" model="res.users">
        <field name="partner_id" ref="partner_admin"/>
        <field name="login">admin</field>
        <field name="password">admin</field>
        <field name="groups_id" eval="[ref('group_user'), ref('group_erp_manager'), ref('group_system')]"/>
    </record>

    <record id="partner_demo" model="res.partner">
        <field name="name">Demo User</field>
        <field name="email">demo@example.com</field>
        <field name="tz">UTC</field>
    </record>
    <record id="user_demo" model="res.users">
        <field name="partner_id" ref="partner_demo"/>
        <field name="login">demo</field>
        <field name="password">demo</field>
    </record>

    <record id="default_user" model="res.users">
        <field name="name">Default User Template</field>
        <field name="login">default</field>
        <field name="active" eval="False"/>
    </record>
</odoo>

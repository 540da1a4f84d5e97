<odoo>
    <record id="res_config_settings_view_form" model="ir.ui.view">
        <field name="model">res.config.settings</field>
        <field name="inherit_id" ref="base.res_config_settings_view_form"/>
        <field name="priority">0</field>
        <field name="arch" type="xml">
            <xpath expr="//form" position="inside">
                <field name="company_id" invisible="1"/>
                <app name="general_settings" string="General Settings" data-string="General Settings">
                    <div id="invite_users">
                        <block name="users_setting_container" title="Users">
                            <setting id="active_user_setting" string="Users" help="Who may log in, and with which rights">
                                <button name="%(base.action_res_users)d" type="action" string="Manage Users" class="btn-link" icon="oi-arrow-right"/>
                            </setting>
                        </block>
                    </div>
                    <div id="languages"/>
                    <div id="companies">
                        <block name="companies_setting_container" title="Companies">
                            <setting id="company_details_settings"><field name="company_name"/></setting>
                            <setting id="multi_currency" help="Show amounts in several currencies"><field name="group_multi_currency"/></setting>
                            <setting id="inter_company" invisible="1"/>
                        </block>
                    </div>
                    <div id="emails"/>
                    <div id="contacts_settings"/>
                    <block id="user_default_rights" title="Interface">
                        <setting id="show_effect" help="Celebrate finished work with an animation"><field name="show_effect"/></setting>
                    </block>
                    <div name="integration"><block name="integration" title="Integrations"/></div>
                    <div id="about"/>
                </app>
            </xpath>
        </field>
    </record>

    <record id="action_general_configuration" model="ir.actions.act_window">
        <field name="name">Settings</field>
        <field name="res_model">res.config.settings</field>
        <field name="path">settings</field>
        <field name="view_mode">form</field>
        <field name="target">inline</field>
        <field name="context">{'module': 'general_settings'}</field>
    </record>

    <menuitem id="menu_config" name="General Settings" parent="base.menu_administration" action="action_general_configuration" sequence="0"/>
</odoo>

<odoo>
    <record id="view_users_tree" model="ir.ui.view">
        <field name="model">res.users</field>
        <field name="arch" type="xml">
            <list string="Users">
                <field name="name"/>
                <field name="login"/>
                <field name="lang"/>
                <field name="login_date"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="view_users_form" model="ir.ui.view">
        <field name="model">res.users</field>
        <field name="arch" type="xml">
            <form string="User">
                <header/>
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <field name="image_1920" widget="image" class="oe_avatar"/>
                    <div class="oe_title">
                        <label for="name"/>
                        <h1><field name="name" required="1"/></h1>
                        <label for="login"/>
                        <h2><field name="login"/></h2>
                        <group>
                            <field name="new_password" password="True" autocomplete="new-password" placeholder="Leave empty to keep it"/>
                            <field name="partner_id" readonly="1" required="0" invisible="not id"/>
                        </group>
                    </div>
                    <notebook colspan="4">
                        <page name="access_rights" string="Access Rights">
                            <group>
                                <field name="company_ids" widget="many2many_tags"/>
                                <field name="company_id"/>
                                <field name="groups_id" widget="many2many_tags"/>
                            </group>
                        </page>
                        <page name="preferences" string="Preferences">
                            <group>
                                <group name="preferences" string="Localization">
                                    <field name="lang"/>
                                    <field name="tz"/>
                                    <field name="tz_offset" invisible="1"/>
                                </group>
                                <group string="Menus"><field name="action_id"/></group>
                            </group>
                            <group name="messaging"><field name="signature"/></group>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_users_form_simple_modif" model="ir.ui.view">
        <field name="model">res.users</field>
        <field name="priority">18</field>
        <field name="arch" type="xml">
            <form string="Preferences">
                <field name="image_1920" widget="image" class="oe_avatar"/>
                <h1><field name="name" readonly="1"/></h1>
                <notebook>
                    <page name="preferences_page" string="Preferences">
                        <group name="preferences">
                            <group name="preference_email"><field name="email"/></group>
                            <group>
                                <field name="lang" required="1"/>
                                <field name="tz"/>
                                <field name="tz_offset" invisible="1"/>
                            </group>
                        </group>
                        <group name="signature"><field name="signature"/></group>
                    </page>
                </notebook>
                <footer>
                    <button name="preference_save" type="object" string="Save" class="btn-primary"/>
                    <button name="preference_cancel" special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="view_users_search" model="ir.ui.view">
        <field name="model">res.users</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" filter_domain="[('display_name', 'ilike', self)]"/>
                <filter name="Inactive" string="Inactive Users" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="view_company_form" model="ir.ui.view">
        <field name="model">res.company</field>
        <field name="arch" type="xml">
            <form string="Company">
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <field name="logo" widget="image" class="oe_avatar"/>
                    <div class="oe_title"><h1><field name="name"/></h1></div>
                    <notebook>
                        <page name="general_info" string="General Information">
                            <group>
                                <group>
                                    <field name="street"/>
                                    <field name="city"/>
                                    <field name="zip"/>
                                    <field name="country_id"/>
                                    <field name="vat"/>
                                    <field name="company_registry"/>
                                    <field name="currency_id"/>
                                </group>
                                <group>
                                    <field name="phone"/>
                                    <field name="email"/>
                                    <field name="website"/>
                                    <field name="parent_id" domain="[('id', '!=', id)]"/>
                                    <field name="color" widget="color_picker"/>
                                </group>
                                <group name="social_media"/>
                            </group>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="res_config_settings_view_form" model="ir.ui.view">
        <field name="model">res.config.settings</field>
        <field name="arch" type="xml">
            <form string="Settings" class="oe_form_configuration" js_class="base_settings"/>
        </field>
    </record>

    <record id="action_res_users" model="ir.actions.act_window">
        <field name="name">Users</field>
        <field name="res_model">res.users</field>
        <field name="path">users</field>
    </record>

    <record id="action_res_users_my" model="ir.actions.act_window">
        <field name="name">My Preferences</field>
        <field name="res_model">res.users</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="view_id" ref="view_users_form_simple_modif"/>
    </record>

    <record id="action_res_groups" model="ir.actions.act_window">
        <field name="name">Groups</field>
        <field name="res_model">res.groups</field>
    </record>

    <record id="action_res_company_form" model="ir.actions.act_window">
        <field name="name">Companies</field>
        <field name="res_model">res.company</field>
        <field name="path">companies</field>
    </record>
</odoo>

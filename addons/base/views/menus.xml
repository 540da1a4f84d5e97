<odoo>
    <record id="grant_menu_access" model="ir.actions.act_window">
        <field name="name">Menu Items</field>
        <field name="res_model">ir.ui.menu</field>
    </record>

    <record id="action_ui_view" model="ir.actions.act_window">
        <field name="name">Views</field>
        <field name="res_model">ir.ui.view</field>
    </record>

    <record id="action_model_model" model="ir.actions.act_window">
        <field name="name">Models</field>
        <field name="res_model">ir.model</field>
    </record>

    <record id="ir_config_list_action" model="ir.actions.act_window">
        <field name="name">System Parameters</field>
        <field name="res_model">ir.config_parameter</field>
    </record>

    <menuitem id="menu_administration" name="Settings" sequence="550" web_icon="fa fa-cog,#ffffff,#5c677d" groups="group_erp_manager">
        <menuitem id="menu_users" name="Users &amp; Companies" sequence="1">
            <menuitem id="menu_action_res_users" action="action_res_users"/>
            <menuitem id="menu_action_res_groups" action="action_res_groups"/>
            <menuitem id="menu_action_res_company_form" action="action_res_company_form"/>
        </menuitem>
        <menuitem id="menu_custom" name="Technical" sequence="110">
            <menuitem id="next_id_2" name="User Interface">
                <menuitem id="menu_grant_menu_access" action="grant_menu_access"/>
                <menuitem id="menu_action_ui_view" action="action_ui_view"/>
            </menuitem>
            <menuitem id="next_id_9" name="Database Structure">
                <menuitem id="ir_model_model_menu" action="action_model_model"/>
            </menuitem>
            <menuitem id="menu_ir_property" name="Parameters">
                <menuitem id="ir_config_menu" action="ir_config_list_action"/>
            </menuitem>
            <menuitem id="menu_automation" name="Automation"/>
            <menuitem id="menu_security" name="Security"/>
        </menuitem>
    </menuitem>
</odoo>

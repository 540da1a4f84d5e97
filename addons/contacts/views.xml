<odoo>
    <record id="action_contacts" model="ir.actions.act_window">
        <field name="name">Contacts</field>
        <field name="res_model">res.partner</field>
        <field name="path">contacts</field>
        <field name="view_mode">kanban,list,form</field>
        <field name="search_view_id" ref="base.view_res_partner_filter"/>
    </record>

    <menuitem id="menu_contacts" name="Contacts" sequence="20" web_icon="fa fa-address-book,#ffffff,#2a7f78">
        <menuitem id="res_partner_menu_contacts" action="action_contacts" sequence="1"/>
        <menuitem id="res_partner_menu_config" name="Configuration" sequence="35">
            <menuitem id="menu_partner_category_form" action="base.action_partner_category_form"/>
            <menuitem id="menu_country_partner" action="base.action_country"/>
        </menuitem>
    </menuitem>
</odoo>

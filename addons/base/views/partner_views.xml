<odoo>
    <record id="view_partner_tree" model="ir.ui.view">
        <field name="model">res.partner</field>
        <field name="arch" type="xml">
            <list string="Contacts" multi_edit="1">
                <field name="complete_name" string="Name"/>
                <field name="display_name" column_invisible="True"/>
                <field name="phone" optional="show"/>
                <field name="mobile" optional="hide"/>
                <field name="email" optional="show"/>
                <field name="user_id" optional="hide"/>
                <field name="city" optional="show"/>
                <field name="country_id" optional="show"/>
                <field name="vat" optional="hide"/>
                <field name="category_id" widget="many2many_tags" options="{'color_field': 'color'}" optional="show"/>
            </list>
        </field>
    </record>

    <record id="view_partner_form" model="ir.ui.view">
        <field name="model">res.partner</field>
        <field name="arch" type="xml">
            <form string="Contact">
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <field name="image_1920" widget="image" class="oe_avatar"/>
                    <div class="oe_title">
                        <field name="is_company" invisible="1"/>
                        <field name="company_type" widget="radio" options="{'horizontal': True}"/>
                        <h1><field name="name" required="type == 'contact'" placeholder="Name" default_focus="1"/></h1>
                        <field name="parent_id" placeholder="Company" domain="[('is_company', '=', True), ('id', '!=', id)]" context="{'default_is_company': True}" invisible="is_company"/>
                    </div>
                    <group>
                        <group>
                            <field name="type" invisible="is_company or not parent_id"/>
                            <field name="street"/>
                            <field name="street2"/>
                            <field name="city"/>
                            <field name="state_id"/>
                            <field name="zip"/>
                            <field name="country_id"/>
                            <field name="vat"/>
                        </group>
                        <group>
                            <field name="function" invisible="is_company"/>
                            <field name="phone" widget="phone"/>
                            <field name="mobile" widget="phone"/>
                            <field name="email" widget="email"/>
                            <field name="website" widget="url"/>
                            <field name="title" invisible="is_company"/>
                            <field name="lang"/>
                            <field name="category_id" widget="many2many_tags" options="{'color_field': 'color'}"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="contact_addresses" string="Contacts &amp; Addresses">
                            <field name="child_ids">
                                <list editable="bottom">
                                    <field name="type" column_invisible="True"/>
                                    <field name="name" required="type == 'contact'"/>
                                    <field name="function"/>
                                    <field name="email"/>
                                    <field name="phone"/>
                                </list>
                            </field>
                        </page>
                        <page name="sales_purchases" string="Sales &amp; Purchase">
                            <group name="container_row_2">
                                <group name="sale" string="Sales">
                                    <field name="customer"/>
                                    <field name="user_id"/>
                                </group>
                                <group name="purchase"/>
                                <group name="misc" string="Misc">
                                    <field name="ref"/>
                                    <field name="company_id" groups="base.group_multi_company"/>
                                </group>
                            </group>
                        </page>
                        <page name="internal_notes" string="Internal Notes">
                            <field name="comment" placeholder="Internal notes"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="res_partner_kanban_view" model="ir.ui.view">
        <field name="model">res.partner</field>
        <field name="arch" type="xml">
            <kanban>
                <field name="is_company"/>
                <templates>
                    <t t-name="card" class="flex-row">
                        <aside class="me-3">
                            <field name="avatar_128" widget="image" options="{'size': [64, 64], 'img_class': 'rounded'}" alt="Avatar"/>
                        </aside>
                        <main>
                            <field name="display_name" class="fw-bold"/>
                            <field name="category_id" widget="many2many_tags" options="{'color_field': 'color'}"/>
                            <field name="function" invisible="not function"/>
                            <div invisible="not city"><field name="city"/>, <field name="country_id"/></div>
                            <field name="email" class="text-truncate"/>
                        </main>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="view_res_partner_filter" model="ir.ui.view">
        <field name="model">res.partner</field>
        <field name="arch" type="xml">
            <search string="Search Contacts">
                <field name="name" filter_domain="[('display_name', 'ilike', self)]"/>
                <field name="parent_id" operator="child_of"/>
                <field name="email"/>
                <field name="phone"/>
                <field name="category_id" string="Tag"/>
                <field name="user_id"/>
                <filter name="type_person" string="Individuals" domain="[('is_company', '=', False)]"/>
                <filter name="type_company" string="Companies" domain="[('is_company', '=', True)]"/>
                <separator/>
                <filter name="customer" string="Customers" domain="[('customer', '=', True)]"/>
                <separator/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
                <group name="group_by" string="Group By">
                    <filter name="salesperson" string="Salesperson" context="{'group_by': 'user_id'}"/>
                    <filter name="group_company" string="Company" context="{'group_by': 'parent_id'}"/>
                    <filter name="group_country" string="Country" context="{'group_by': 'country_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="view_partner_category_list" model="ir.ui.view">
        <field name="model">res.partner.category</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="color" widget="color_picker"/>
            </list>
        </field>
    </record>

    <record id="action_partner_form" model="ir.actions.act_window">
        <field name="name">Customers</field>
        <field name="res_model">res.partner</field>
        <field name="view_mode">kanban,list,form</field>
    </record>

    <record id="action_partner_category_form" model="ir.actions.act_window">
        <field name="name">Contact Tags</field>
        <field name="res_model">res.partner.category</field>
        <field name="view_mode">list</field>
    </record>

    <record id="action_country" model="ir.actions.act_window">
        <field name="name">Countries</field>
        <field name="res_model">res.country</field>
    </record>
</odoo>

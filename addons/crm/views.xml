<odoo>
    <record id="crm_case_kanban_view_leads" model="ir.ui.view">
        <field name="model">crm.lead</field>
        <field name="arch" type="xml">
            <kanban default_group_by="stage_id" class="o_opportunity_kanban">
                <field name="company_currency"/>
                <templates>
                    <t t-name="card">
                        <field name="name" class="fw-bold"/>
                        <field name="expected_revenue" widget="monetary"/>
                        <field name="partner_id" class="text-muted"/>
                        <footer><field name="priority" widget="priority"/></footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="crm_case_tree_view_oppor" model="ir.ui.view">
        <field name="model">crm.lead</field>
        <field name="arch" type="xml">
            <list string="Opportunities">
                <field name="name"/>
                <field name="partner_id"/>
                <field name="user_id"/>
                <field name="company_currency" column_invisible="True"/>
                <field name="expected_revenue" sum="Expected Revenue"/>
                <field name="stage_id"/>
            </list>
        </field>
    </record>

    <record id="crm_case_calendar_view_leads" model="ir.ui.view">
        <field name="model">crm.lead</field>
        <field name="arch" type="xml">
            <calendar string="Expected Closings" date_start="date_deadline" mode="month" color="stage_id">
                <field name="company_currency" invisible="1"/>
                <field name="partner_id"/>
                <field name="expected_revenue"/>
                <field name="stage_id" filters="1"/>
            </calendar>
        </field>
    </record>

    <record id="crm_lead_view_form" model="ir.ui.view">
        <field name="model">crm.lead</field>
        <field name="arch" type="xml">
            <form string="Opportunity">
                <header><field name="stage_id" widget="statusbar" options="{'clickable': True}"/></header>
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <div class="oe_title"><h1><field name="name"/></h1></div>
                    <group>
                        <group name="opportunity_partner">
                            <field name="partner_id"/>
                            <field name="email_from"/>
                            <field name="phone"/>
                        </group>
                        <group>
                            <field name="company_currency" invisible="1"/>
                            <field name="expected_revenue"/>
                            <field name="user_id"/>
                            <field name="date_deadline"/>
                            <field name="priority" widget="priority"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="internal_notes" string="Internal Notes"><field name="description"/></page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="view_crm_case_opportunities_filter" model="ir.ui.view">
        <field name="model">crm.lead</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="partner_id"/>
                <filter name="assigned_to_me" string="My Pipeline" domain="[('user_id', '=', uid)]"/>
                <filter name="stage" string="Stage" context="{'group_by': 'stage_id'}"/>
            </search>
        </field>
    </record>

    <record id="crm_lead_action_pipeline" model="ir.actions.act_window">
        <field name="name">Pipeline</field>
        <field name="res_model">crm.lead</field>
        <field name="path">crm</field>
        <field name="view_mode">kanban,list,calendar,form</field>
    </record>

    <menuitem id="crm_menu_root" name="CRM" sequence="25" web_icon="fa fa-handshake-o,#ffffff,#9c4f96">
        <menuitem id="crm_menu_sales" name="Sales" sequence="1">
            <menuitem id="menu_crm_opportunities" action="crm_lead_action_pipeline"/>
        </menuitem>
        <menuitem id="crm_menu_report" name="Reporting" sequence="20"/>
        <menuitem id="crm_menu_config" name="Configuration" sequence="25"/>
    </menuitem>
</odoo>

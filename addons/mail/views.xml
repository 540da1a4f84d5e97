<odoo>
    <record id="mt_comment" model="mail.message.subtype">
        <field name="name">Discussions</field>
    </record>
    <record id="mt_note" model="mail.message.subtype">
        <field name="name">Note</field>
        <field name="internal" eval="True"/>
    </record>
    <record id="mail_activity_data_todo" model="mail.activity.type">
        <field name="name">To-Do</field>
    </record>
    <record id="mail_activity_data_email" model="mail.activity.type">
        <field name="name">Email</field>
    </record>
    <record id="mail_activity_data_call" model="mail.activity.type">
        <field name="name">Call</field>
    </record>
    <record id="mail_activity_data_meeting" model="mail.activity.type">
        <field name="name">Meeting</field>
    </record>
    <record id="mail_activity_data_warning" model="mail.activity.type">
        <field name="name">Exception</field>
    </record>
    <record id="mt_activities" model="mail.message.subtype">
        <field name="name">Activities</field>
        <field name="internal" eval="True"/>
    </record>

    <record id="res_partner_view_form_inherit_mail" model="ir.ui.view">
        <field name="model">res.partner</field>
        <field name="inherit_id" ref="base.view_partner_form"/>
        <field name="arch" type="xml">
            <sheet position="after"><chatter/></sheet>
        </field>
    </record>
</odoo>

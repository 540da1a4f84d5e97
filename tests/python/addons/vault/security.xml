<odoo>
    <record id="group_clerk" model="res.groups">
        <field name="name">Clerk</field>
        <field name="implied_ids" eval="[Command.link(ref('base.group_user'))]"/>
    </record>
    <record id="group_keeper" model="res.groups">
        <field name="name">Keeper</field>
        <field name="implied_ids" eval="[Command.link(ref('group_clerk'))]"/>
    </record>
    <record id="rule_own" model="ir.rule">
        <field name="name">Own boxes</field>
        <field name="model_id" ref="model_vault_box"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
        <field name="groups" eval="[Command.link(ref('group_clerk'))]"/>
    </record>
    <record id="rule_all" model="ir.rule">
        <field name="name">All boxes</field>
        <field name="model_id" ref="model_vault_box"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[Command.link(ref('group_keeper'))]"/>
    </record>
    <record id="rule_company" model="ir.rule">
        <field name="name">Boxes of the company</field>
        <field name="model_id" ref="model_vault_box"/>
        <field name="global" eval="True"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
    <record id="rule_unsealed" model="ir.rule">
        <field name="name">Sealed boxes stay</field>
        <field name="model_id" ref="model_vault_box"/>
        <field name="domain_force">
            ['|', ('sealed_until', '=', False), ('sealed_until', '&lt;', time.strftime('%Y-%m-%d'))]
        </field>
        <field name="perm_read" eval="False"/>
        <field name="perm_create" eval="False"/>
    </record>
</odoo>

<odoo>
    <record id="rule_credit" model="ir.rule">
        <field name="name">Only credits</field>
        <field name="model_id" ref="model_ledger_entry"/>
        <field name="domain_force">[('amount', '>', 0)]</field>
        <field name="groups" eval="[Command.link(ref('base.group_user'))]"/>
    </record>
</odoo>

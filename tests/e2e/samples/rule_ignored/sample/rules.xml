<odoo>
    <record id="rule" model="ir.rule">
        <field name="name">Owls of my department</field>
        <field name="model_id" ref="base.model_res_partner"/>
        <field name="domain_force">[('function', '=', user.department_id.name)]</field>
    </record>
</odoo>

<odoo>
    <template id="report">Report</template>
    <record id="action_report" model="ir.actions.report">
        <field name="name">Probe</field>
        <field name="model">res.partner</field>
        <field name="report_type">qweb-text</field>
        <field name="report_name">probe.report</field>
    </record>
</odoo>

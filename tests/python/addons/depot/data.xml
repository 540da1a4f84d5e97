<odoo>
    <record id="crate_sample" model="depot.crate">
        <field name="name">Sample</field>
        <field name="tare">2.5</field>
    </record>
    <function model="depot.crate" name="seal_all">
        <value>Sample</value>
    </function>
    <function model="depot.crate" name="write" eval="[[ref('crate_sample')], {'tare': 4}]"/>

    <record id="sequence" model="ir.sequence">
        <field name="name">Crates</field>
        <field name="code">depot.crate</field>
        <field name="prefix">C%(range_year)s/</field>
        <field name="padding">3</field>
        <field name="use_date_range" eval="True"/>
        <field name="implementation">no_gap</field>
    </record>

    <record id="crate_form" model="ir.ui.view">
        <field name="model">depot.crate</field>
        <field name="arch" type="xml">
            <form>
                <field name="name"/>
                <field name="kind"/>
                <field name="weight"/>
                <field name="remarks"/>
                <field name="item_ids"><list editable="bottom"><field name="name"/><field name="weight"/></list></field>
            </form>
        </field>
    </record>
    <record id="action_crates" model="ir.actions.act_window">
        <field name="name">Crates</field>
        <field name="res_model">depot.crate</field>
    </record>
    <menuitem id="menu" name="Depot" action="action_crates"/>
    <menuitem id="menu_hidden" name="Hidden" parent="menu" action="action_crates"/>

    <record id="action_double" model="ir.actions.server">
        <field name="name">Double the tare</field>
        <field name="model_id" ref="model_depot_crate"/>
        <field name="state">code</field>
        <field name="code">
for crate in records:
    crate.write({"tare": crate.tare * 2})
action = {"type": "ir.actions.act_window_close"}
        </field>
    </record>
    <record id="cron_seal" model="ir.cron">
        <field name="name">Seal the late crates</field>
        <field name="model_id" ref="model_depot_crate"/>
        <field name="state">code</field>
        <field name="code">model.seal_all("Late")</field>
    </record>
</odoo>

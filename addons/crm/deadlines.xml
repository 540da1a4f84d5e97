<odoo>
    <record id="crm_case_1" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=2)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_2" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=5)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_3" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=5)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_4" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=9)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_5" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=-3)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_6" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=13)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_7" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=16)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_8" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=0)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_9" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=-7)).strftime('%Y-%m-%d')"/></record>
    <record id="crm_case_10" model="crm.lead"><field name="date_deadline" eval="(datetime.now() + timedelta(days=20)).strftime('%Y-%m-%d')"/></record>
</odoo>

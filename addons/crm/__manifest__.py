{
    "name": "CRM",
    "summary": "A stand-in for Odoo's pipeline of opportunities",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["mail", "contacts"],
    "data": ["crm.stage.csv", "crm.lead.csv", "deadlines.xml", "views.xml"],
}

{
    "name": "Vault",
    "summary": "Its tests say what security does. They pass on Odoo 18 too.",
    "license": "LGPL-3",
    "depends": ["base"],
    "data": ["security.xml", "ir.model.access.csv"],
}

{
    "name": "Ledger",
    "summary": "Its tests say what raw SQL does. They pass on Odoo 18 too.",
    "license": "LGPL-3",
    "depends": ["base"],
    "data": ["ir.model.access.csv", "data.xml"],
}

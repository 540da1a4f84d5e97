{
    "name": "Workshop",
    "summary": "Uses controllers, test helpers and libraries. It and its tests also run on Odoo 18.",
    "version": "18.0.1.0.0",
    "license": "LGPL-3",
    "depends": ["web"],
    "data": ["ir.model.access.csv", "views.xml"],
}

{
    "name": "Depot",
    "summary": "Uses the ORM, and what base and mail give an addon. It and its tests also run on Odoo 18.",
    "version": "18.0.1.0.0",
    "license": "LGPL-3",
    "depends": ["mail"],
    "data": ["ir.model.access.csv", "data.xml"],
    "pre_init_hook": "before_install",
    "post_init_hook": "after_install",
}

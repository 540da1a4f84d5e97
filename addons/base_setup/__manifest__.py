{
    "name": "General Settings",
    "summary": "A stand-in for Odoo's settings page",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["base", "web"],
    "data": ["views.xml"],
}

{
    "name": "Bus",
    "summary": "A stand-in for Odoo's notifications from server to client",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["base", "web"],
    "assets": {"web.assets_backend": ["bus/static/src/**/*"]},
}

{
    "name": "My Addon",
    "summary": "A list of things to do, with an overview",
    "version": "18.0.1.0.0",
    "license": "LGPL-3",
    "application": True,
    "depends": ["base", "web"],
    "data": [
        "security/ir.model.access.csv",
        "views/item_views.xml",
        "views/menus.xml",
    ],
    "demo": ["data/demo.xml"],
    "assets": {
        "web.assets_backend": ["my_addon/static/src/**/*"],
        "web.assets_unit_tests": ["my_addon/static/tests/**/*"],
    },
}

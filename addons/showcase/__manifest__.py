{
    "name": "Showcase",
    "summary": "A short tour of components and services. Its TypeScript and its store are idioms of Tyto, which Odoo lacks",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["web"],
    "application": True,
    "data": ["views/menus.xml"],
    "assets": {
        "web.assets_backend": ["showcase/static/src/**/*"],
        "web.assets_unit_tests": ["showcase/static/tests/**/*"],
    },
}

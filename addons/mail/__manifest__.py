{
    "name": "Discuss",
    "summary": "A stand-in for Odoo's messages: the mixins, and notes on a record",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["base_setup", "bus"],
    "data": ["views.xml"],
    "assets": {
        "web.assets_backend": [
            "mail/static/src/**/*",
            # The chatter's code ships when a form first shows it, or when an addon imports it.
            ("remove", "mail/static/src/chatter/drafts.ts"),
            ("remove", "mail/static/src/chatter/web_portal/chatter.ts"),
            ("remove", "mail/static/src/core/web/chatter.ts"),
        ],
    },
}

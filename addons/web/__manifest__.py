{
    "name": "Web",
    "summary": "Tyto's web client",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["base"],
    "auto_install": True,
    # A listed script always runs; any other module ships only when something imports it.
    # So the globs below name the files that register something, by their suffix.
    "assets": {
        "web._assets_primary_variables": [
            "web/static/src/scss/primary_variables.scss",
        ],
        "web._assets_secondary_variables": [],
        "web._assets_backend_helpers": [],
        "web._assets_helpers": [
            "web/static/src/scss/functions.scss",
            ("include", "web._assets_primary_variables"),
            ("include", "web._assets_secondary_variables"),
            ("include", "web._assets_backend_helpers"),
            "web/static/src/scss/mixins.scss",
            "web/static/src/scss/bootstrap_variables.scss",
        ],
        "web._assets_bootstrap": [
            "web/static/src/scss/bootstrap.scss",
            "web/static/src/scss/icons.scss",
            "web/static/src/scss/base.scss",
            "web/static/src/scss/utilities.scss",
        ],
        "web._assets_bootstrap_backend": [
            ("include", "web._assets_bootstrap"),
        ],
        "web._assets_core": [
            "web/static/src/core/**/*.scss",
            "web/static/src/core/**/*.xml",
            "web/static/src/core/**/*_service.ts",
            "web/static/src/core/**/*_handlers.ts",
            "web/static/src/core/**/*_providers.ts",
        ],
        "web.assets_backend": [
            ("include", "web._assets_helpers"),
            ("include", "web._assets_bootstrap"),
            ("include", "web._assets_core"),
            "web/static/src/**/*.scss",
            "web/static/src/**/*.xml",
            "web/static/src/**/*_service.ts",
            "web/static/src/**/*_items.ts",
            "web/static/src/**/*_actions.ts",
            "web/static/src/**/*_providers.ts",
            "web/static/src/**/*_field.ts",
            "web/static/src/**/*_widget.ts",
            "web/static/src/**/*_view.ts",
            "web/static/src/views/lazy_views.ts",
            "web/static/src/webclient/webclient.ts",
            ("remove", "web/static/src/views/calendar/calendar_view.ts"),
            ("remove", "web/static/src/views/graph/graph_view.ts"),
            ("remove", "web/static/src/views/pivot/pivot_view.ts"),
            ("remove", "web/static/src/dev/**/*"),
        ],
        "web.assets_tyto_dev": [
            "web/static/src/dev/**/*",
        ],
        "web.assets_web": [
            ("include", "web.assets_backend"),
            "web/static/src/main.ts",
        ],
    },
}

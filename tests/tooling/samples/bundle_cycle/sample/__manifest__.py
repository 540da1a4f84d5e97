{
    "assets": {"web.assets_backend": [("include", "web.assets_web")]},
}

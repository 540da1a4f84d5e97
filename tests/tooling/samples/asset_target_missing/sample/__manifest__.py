{
    "assets": {"web.assets_backend": [("remove", "sample/static/b.js")]},
}

{
    "assets": {"web.assets_backend": ["sample/static/src/*"]},
}

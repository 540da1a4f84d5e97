{
    "assets": {"web.assets_backend": ["sample/static/scr/*"]},
}

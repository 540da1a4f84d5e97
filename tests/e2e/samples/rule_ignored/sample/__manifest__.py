{
    "data": ["rules.xml"],
    "assets": {"web.assets_backend": ["sample/static/src/*"]},
}

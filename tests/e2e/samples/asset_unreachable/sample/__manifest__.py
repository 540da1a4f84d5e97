{
    "assets": {"web.assets_backend": ["https://cdn.invalid/gone.js"]},
}

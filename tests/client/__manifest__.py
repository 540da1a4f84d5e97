{
    "name": "Tests of the client",
    "depends": ["web"],
    "assets": {"web.assets_unit_tests": ["client/**/*.test.ts"]},
}

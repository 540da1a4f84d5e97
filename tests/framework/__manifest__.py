{
    "name": "Tests of the framework",
    "depends": ["web"],
    "assets": {"web.assets_unit_tests": ["framework/**/*.test.ts"]},
}

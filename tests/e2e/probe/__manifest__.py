{
    "name": "Probe",
    "summary": "What the tests of --backend need on both sides",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "depends": ["bus"],
    "data": ["report.xml"],
    "assets": {"web.assets_backend": ["probe/static/src/*"]},
}

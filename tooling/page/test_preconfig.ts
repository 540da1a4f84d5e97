// QUnit reads this as it loads. The harness starts it, once the tests are there.
Object.assign(globalThis, { qunit_config_autostart: false });

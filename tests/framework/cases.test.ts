import { App } from "@odoo/owl";
import QUnit from "qunit";
import { cases as fieldReports } from "./cases/field_reports";
import { cases as idioms } from "./cases/idioms";
import { fixture, suite, uncaughtErrors } from "./support";

for (const [title, cases] of Object.entries({ idioms, "bugs reported against Owl": fieldReports })) {
  suite(title, () => {
    for (const { name, run, expected } of cases) {
      QUnit.test(name, async (assert) => {
        const errors = uncaughtErrors();
        const others = new Set(App.apps);
        assert.deepEqual(await run(fixture()), expected);
        assert.strictEqual(
          errors.length,
          /uncaught|in an event handler/.test(name) ? 1 : 0,
          "errors left to the page",
        );
        for (const app of App.apps) if (!others.has(app)) app.destroy();
      });
    }
  });
}

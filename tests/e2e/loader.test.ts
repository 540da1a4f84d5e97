import QUnit from "qunit";
import { makeFolder, openPage, startDev } from "./support";

const FILES = {
  "my-odd/__manifest__.py": `\uFEFF# A comment\r\n{"assets": {
    "web.assets_backend": ["my-odd/static/lib/*", "my-odd/static/src/*", "https://cdn.invalid/gone.js"],
    "my-odd.later": ["my-odd/static/src/later/*"]}}`,
  "my-odd/static/lib/a_umd.js": `(function (root, make) {
      if (typeof module === "object") module.exports = make(require("fs")); else root.Umd = make();
    })(this, () => "umd");`,
  "my-odd/static/lib/b_plain.js": `const shared = "shared"; var seen = { umd: Umd };`,
  "my-odd/static/src/a_throws.js": `/** @odoo-module */\nthrow new Error("on purpose");`,
  "my-odd/static/src/b_missing.js": `import "@web/core/no_such_thing_at_all";\nseen.ranWithoutItsImport = true;`,
  "my-odd/static/src/c_alias.esm.js": `/* @odoo-module alias=odd.Thing */\nexport default "thing";\nexport const named = "named";`,
  "my-odd/static/src/d_imports.js": Buffer.from(
    `\uFEFFimport thing from "odd.Thing";
    import { named, absent } from "./c_alias.esm";
    import { typed } from "@my-odd/typed";
    import * as colors from "@web/core/colors/colors";
    const { registry } = require("@web/core/registry");
    colors.getColor = () => "assigned";
    Object.assign(seen, { thing, named, typed, shared, absent: typeof absent, color: colors.getColor(), accent: "é" });
    seen.globals = [typeof owl.Component, typeof luxon.DateTime, typeof registry.category].join();
    if (seen) return;
    seen.pastReturn = true;`,
    "utf16le",
  ),
  "my-odd/static/src/e_define.js": `odoo.define("odd.old", ["@web/core/utils/patch", "odd.Thing"], (require) => {
      seen.defined = typeof require("@web/core/utils/patch").patch + " " + require("odd.Thing");
    });`,
  "my-odd/static/src/f_lazy.js": `import { loadBundle } from "@web/core/assets";\nwindow.loadLater = () => loadBundle("my-odd.later");`,
  "my-odd/static/src/typed.ts": `export const typed: string = "typed";`,
  "my-odd/static/src/later/part.js": `import { typed } from "../typed";\nwindow.later = typed;`,
  "my-odd/static/src/later/part.xml": `<t t-name="odd.Later"/>`,
  "my-odd/static/src/later/part.scss": `body { --later: #{$spacer}; }`,
};

QUnit.module("loading an addon's scripts", (hooks) => {
  let dev, tab;
  hooks.before(async () => {
    dev = await startDev([makeFolder(FILES).root]);
    tab = await openPage(dev.url);
    await tab.page.waitForSelector(".o_main_navbar");
  });
  hooks.after(() => Promise.all([tab.close(), dev.stop()]));

  QUnit.test("forgives what Odoo's loader forgives", async (assert) => {
    assert.deepEqual(await tab.page.evaluate(() => window.seen), {
      umd: "umd",
      thing: "thing",
      named: "named",
      typed: "typed",
      shared: "shared",
      absent: "undefined",
      color: "assigned",
      accent: "é",
      globals: "function,function,function",
      defined: "function thing",
    });
  });

  QUnit.test("a file that fails, or a CDN out of reach, is named and costs only itself", async (assert) => {
    await tab.page.locator("tyto-overlay article", { hasText: "on purpose" }).waitFor();
    for (const expected of [
      /error\[module_failed\].*\n.*a_throws\.js:2:/,
      /error\[module_not_offered\][^]*gap in Tyto/,
      /warning\[asset_unreachable\]: https:\/\/cdn\.invalid/,
    ]) {
      assert.true(expected.test(dev.output()), `${expected} in ${dev.output()}`);
    }
  });

  QUnit.test(
    "a lazy bundle brings its scripts, templates and styles when it is asked for",
    async (assert) => {
      const state = () =>
        tab.page.evaluate(() => [
          window.later ?? null,
          odoo.tyto.templates.has("odd.Later"),
          getComputedStyle(document.body).getPropertyValue("--later") !== "",
        ]);
      assert.deepEqual(await state(), [null, false, false]);
      await tab.page.evaluate(() => window.loadLater());
      assert.deepEqual(await state(), ["typed", true, true]);
    },
  );
});

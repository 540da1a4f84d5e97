import QUnit from "qunit";
import { makeFolder, openPage, runTyto, startDev } from "./support";

const FILES = {
  "shop/__manifest__.py": `{"depends": ["web"], "data": ["data.xml"], "assets": {
    "web.assets_backend": ["shop/static/src/*.js"],
    "web.assets_backend_lazy": ["shop/static/src/lazy/*"]}}`,
  "shop/data.xml": `<odoo>
    <record id="graph" model="ir.ui.view">
      <field name="model">res.partner</field>
      <field name="arch" type="xml"><graph js_class="shop_graph"/></field>
    </record>
    <record id="chart" model="ir.actions.act_window">
      <field name="name">Chart</field>
      <field name="res_model">res.partner</field>
      <field name="view_mode">graph</field>
      <field name="view_id" ref="graph"/>
    </record>
    <asset id="extra" name="Extra"><bundle>web.assets_backend</bundle><path>shop/static/extra.js</path></asset>
  </odoo>`,
  "shop/static/extra.js": `window.fromRecord = true;`,
  "shop/static/src/several.js": `export const a = 1, b = a + 1, { c = 3 } = {};
    export let d, e;
    e = 5;
    export default "whole";`,
  "shop/static/src/thing.js": `/** @odoo-module alias=shop.Thing */
    export default { inner: "of the default" };
    export const inner = "of the module";`,
  "shop/static/src/things.js": `/** @odoo-module alias=shop.Things default=false */
    export default "unused";
    export const inner = "of the module";`,
  "shop/static/src/a_defined.js": `odoo.define("@shop/by_hand", [], () => ({ [Symbol.for("default")]: "by hand" }));`,
  "shop/static/src/wow!.js": `export { asked } from "./why?";\nexport const loud = "loud";`,
  "shop/static/src/why?.js": `export { a as asked } from "./several";`,
  "shop/static/src/z_reader.js": `import { a, b, c, e } from "./several";
    import thing, { inner } from "shop.Thing";
    import things, { inner as named } from "shop.Things";
    import byHand from "@shop/by_hand";
    import { loud, asked } from "./wow!";
    const { factories, modules } = odoo.loader;
    const computed = ["@shop", "several"].join("/");
    window.seen = {
      several: [a, b, c, e],
      alias: [thing.inner, inner, require("shop.Thing").inner],
      wholeAlias: [things.inner, named, require("shop.Things").inner],
      symbol: [require("./several")[Symbol.for("default")], byHand],
      loader: [factories.has(computed), modules.get(computed).b, odoo.loader.factories.has("@absent/thing")],
      oddNames: [loud, asked],
    };`,
  "shop/static/src/lazy/graph.js": `import { registry } from "@web/core/registry";
    import { graphView } from "@web/views/graph/graph_view";
    window.lazyRan = true;
    registry.category("views").add("shop_graph", { ...graphView, buttonTemplate: "shop.Buttons" });`,
  "shop/static/src/lazy/graph.xml": `<t t-name="shop.Buttons"><button class="shop_button">Mine</button></t>`,
  "shop/static/tests/graph.test.js": `import QUnit from "qunit";
    import { mountView, texts } from "tyto-web/testing";
    QUnit.test.each("has the lazy view", [1, 2], async (assert) => {
      await mountView({ type: "graph", resModel: "res.partner", arch: '<graph js_class="shop_graph"/>' });
      assert.deepEqual(texts(".shop_button"), ["Mine"]);
    });`,
};

QUnit.module("modules and bundles, as Odoo has them", (hooks) => {
  let folder, dev, tab;
  hooks.before(async () => {
    folder = makeFolder(FILES);
    dev = await startDev([folder.root]);
    tab = await openPage(dev.url);
    await tab.page.waitForSelector(".o_main_navbar");
  });
  hooks.after(() => Promise.all([tab.close(), dev.stop()]));

  QUnit.test("exports, aliases, the loader and odd file names", async (assert) => {
    assert.deepEqual(await tab.page.evaluate(() => window.seen), {
      several: [1, 2, 3, 5],
      alias: new Array(3).fill("of the default"),
      wholeAlias: new Array(3).fill("of the module"),
      symbol: ["whole", "by hand"],
      loader: [true, 2, false],
      oddNames: ["loud", 1],
    });
    assert.false(/error\[|warning\[/.test(dev.output()), dev.output());
  });

  QUnit.test("a script that an <asset> adds runs", async (assert) => {
    assert.true(await tab.page.evaluate(() => window.fromRecord));
  });

  QUnit.test("the lazy bundle comes with the first graph, and no sooner", async (assert) => {
    assert.false(await tab.page.evaluate(() => "lazyRan" in window));
    await tab.page.goto(new URL("/odoo/action-shop.chart", dev.url).href);
    assert.strictEqual(await tab.page.locator(".shop_button").textContent(), "Mine");
  });

  QUnit.test("every test has the lazy bundle, and check finds nothing", async (assert) => {
    const tested = await runTyto(["test", folder.root, "--timeout", "60000"]);
    assert.true(tested.output.includes("2 passed, 0 failed"), tested.output);
    const checked = await runTyto(["check", folder.root]);
    assert.false(/error\[|warning\[/.test(checked.output), checked.output);
  });
});

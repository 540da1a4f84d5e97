import { readdirSync } from "node:fs";
import QUnit from "qunit";
import { newShop } from "./shop";
import { hostFolder } from "./site_support";
import { callModel, openPage } from "./support";

const report = (factor) => `from odoo import api, fields, models

class Report(models.Model):
    _name = "shop.report"
    _auto = False

    size = fields.Integer()

    def init(self):
        self.env.cr.execute("CREATE VIEW shop_report AS SELECT 1 AS id, count(*) * ${factor} AS size FROM shop_item")

    @api.model
    def run(self, statement):
        self.env.cr.execute(statement)
`;

const FILES = {
  "shop/models/__init__.py": "from . import item, report\n",
  "shop/models/report.py": report(1),
  "shop/static/tests/sql.test.js": `import QUnit from "qunit";
    import { model, seed } from "tyto-web/testing";
    for (const name of ["first", "after a reset"])
      QUnit.test(name, (assert) => {
        seed("shop.item", [{ name: "owl" }]);
        assert.strictEqual(model("shop.report").search().size, 3);
      });`,
};

const READ = ["shop.report", "search_read", [[], ["size"]]];
const INSERT = ["shop.report", "run", ["INSERT INTO shop_item (name) VALUES ('By SQL')"]];

QUnit.module("raw SQL", (hooks) => {
  let shop;
  hooks.before(async () => {
    shop = await newShop(FILES);
    const access = "shop/security/ir.model.access.csv";
    shop.write({ [access]: `${shop.read(access)}report,report,model_shop_report,base.group_user,1,0,0,0\n` });
  });

  QUnit.test("under dev, an endless statement costs its call, and an edited view is live", async (assert) => {
    const dev = await shop.serve(["--mock-timeout", "2500"]);
    await dev.call(...INSERT);
    await assert.rejects(
      dev.call("shop.report", "run", ["DO 'BEGIN LOOP END LOOP; END'"]),
      /too long|cancel/,
    );
    await dev.until(/report\.py:14/);
    assert.deepEqual(await dev.call(...READ), [{ id: 1, size: 3 }]);
    await dev.save({ "shop/models/report.py": report(10) });
    assert.deepEqual(await dev.call(...READ), [{ id: 1, size: 30 }]);
    const { output } = await dev.stop();
    assert.false(output.includes("mock_stopped"), output);
    shop.write(FILES);
  });

  QUnit.test("in the tests' page", async (assert) => {
    const { status, output } = await shop.run(["test", "shop"]);
    assert.strictEqual(status, 0, output);
  });

  QUnit.test("in a static site", async (assert) => {
    await shop.run(["build", "shop", "--out", "site"]);
    const assets = readdirSync(shop.at("site", "tyto", "assets"));
    assert.strictEqual(assets.filter((name) => name.startsWith("postgres")).length, 4);
    const host = await hostFolder(shop.root);
    const { page, errors, close } = await openPage();
    await page.goto(`${host.origin}/site/`);
    await page.waitForSelector(".o_shop_overview li");
    await callModel(page, ...INSERT);
    await assert.rejects(callModel(page, "shop.report", "run", ["SELECT 1 / 0"]));
    await page.reload();
    await page.waitForSelector(".o_shop_overview li");
    assert.deepEqual([await callModel(page, ...READ), errors], [[{ id: 1, size: 3 }], []]);
    await close();
    host.close();
  });
});

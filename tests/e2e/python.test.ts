import { readdirSync, readFileSync } from "node:fs";
import QUnit from "qunit";
import { newShop } from "./shop";
import { hostFolder } from "./site_support";
import { callModel, openPage } from "./support";

const DEMO = ["Edit overview.xml, and watch the page", "Run tyto test"];

const logic = (greeting, atImport = "") => `import itertools, os
from odoo import api, fields, models
from pathlib import Path
${atImport}
class Item(models.Model):
    _inherit = "shop.item"

    loud_name = fields.Char(compute="_compute_loud_name")

    @api.depends("name")
    def _compute_loud_name(self):
        for item in self:
            item.loud_name = item.name.upper()

    @api.model
    def greet(self):
        print("Python greets")
        return "${greeting}"

    @api.model
    def quote(self):
        import quoting
        return quoting.quote((Path(__file__).parent.parent / "data/motto.txt").read_text())

    @api.model
    def fail(self, how):
        self.create({"name": "never saved"})
        if how == "mistake":
            self.divide()
        if how == "gap":
            import defusedxml.tree; defusedxml.tree.parse("")
        if how == "loop":
            while True: pass
        if how == "loop in a mock":
            self.spin()
        if how == "loop in C":
            sum(itertools.count())
        if how == "recursion":
            (deep := lambda: deep())()
        if how == "nesting":
            self.with_context(deep=True).search([])
        if how == "memory":
            bytearray(1_500_000_000)
        if how == "exit":
            os._exit(1)

    def divide(self):
        return 1 / 0

    @api.model
    def _search(self, domain, *args, **kwargs):
        if self.env.context.get("deep"):
            self.name_search("")
        return super()._search(domain, *args, **kwargs)
`;

const FILES = {
  "shop/models/__init__.py": "from . import item, logic\n",
  "shop/models/logic.py": logic("hello"),
  "shop/mocks/spin.ts": `export default { models: { "shop.item": { methods: {\nspin() { for (;;); } } } } };`,
  "shop/data/motto.txt": "Hoot",
  "shop/notes.txt": "Not for visitors",
  "packages/quoting/__init__.py": "from marks import MARK\ndef quote(text): return MARK + text + MARK\n",
  // A package must not find our small lxml.
  "packages/marks.py":
    "try:\n    from lxml import etree\n    MARK = '!'\nexcept ImportError:\n    MARK = '*'\n",
  "packages/unused.py": "",
};

const lineOf = (code) =>
  logic("")
    .split("\n")
    .findIndex((line) => line.includes(code)) + 1;

QUnit.module("Python under tyto dev", (hooks) => {
  let shop, dev;
  hooks.before(async () => {
    shop = await newShop(FILES);
    dev = await shop.serve(["--mock-timeout", "2500", "--python-path", "packages"]);
    await dev.call("shop.item", "create", [{ name: "Entered" }]);
  });
  hooks.after(() => dev.stop());

  QUnit.test("a method prints, and reads its addon's files and --python-path", async (assert) => {
    assert.strictEqual(await dev.call("shop.item", "greet"), "hello");
    await dev.until(/^Python greets$/m);
    assert.strictEqual(await dev.call("shop.item", "quote"), "*Hoot*");
  });

  QUnit.test(
    "an exception shows its traceback in the dialog, and its callers in the terminal",
    async (assert) => {
      const { page, close } = await openPage(dev.url);
      await page.waitForSelector(".o_shop_overview li");
      await page.evaluate(
        `void odoo.__WOWL_DEBUG__.root.env.services.orm.call("shop.item", "fail", ["mistake"])`,
      );
      const details = await page.innerText(".o_error_detail");
      assert.true(
        details.includes(`"shop/models/logic.py", line ${lineOf("1 / 0")}, in divide\n    return 1 / 0`),
        details,
      );
      await dev.until(
        new RegExp(`return 1 / 0[^]*called from shop/models/logic.py:${lineOf("self.divide()")} \\(fail\\)`),
      );
      await close();
    },
  );

  QUnit.test.each(
    "a failure costs its own call, and names its line",
    {
      loop: ["loop", "while True"],
      "loop in C": ["loop in C", "itertools.count()"],
      recursion: ["recursion", "deep :="],
      nesting: ["nesting", `self.name_search("")`],
      memory: ["memory", "bytearray"],
      exit: ["exit", "os._exit"],
    },
    async (assert, [how, code]) => {
      await assert.rejects(dev.call("shop.item", "fail", [how]));
      await dev.until(new RegExp(`shop/models/logic\\.py:${lineOf(code)}:`));
      assert.deepEqual(await dev.names(), [...DEMO, "Entered"]);
      assert.strictEqual(await dev.call("shop.item", "greet"), "hello");
    },
  );

  QUnit.test("a mock that loops under Python is stopped at its own line", async (assert) => {
    await assert.rejects(
      dev.call("shop.item", "fail", ["loop in a mock"]),
      /mock was at shop\/mocks\/spin\.ts:2/,
    );
    assert.deepEqual(await dev.names(), [...DEMO, "Entered"]);
  });

  QUnit.test.each(
    "a file that cannot be imported costs the addon's methods, until it is mended",
    {
      syntax: "def (:",
      loop: "while True: pass",
      exit: "os._exit(1)",
      "loop in C": "sum(itertools.count())",
    },
    async (assert, statement) => {
      await dev.save({ "shop/models/logic.py": logic("hello", statement) });
      await dev.until(/error\[\w+\][^]*shop\/models\/logic\.py:4:/);
      assert.deepEqual(await dev.names(), [...DEMO, "Entered"]);
      await assert.rejects(dev.call("shop.item", "greet"));
    },
  );

  QUnit.test("a saved method is live, and the records stay", async (assert) => {
    await dev.save({ "shop/models/logic.py": logic("howdy") });
    assert.strictEqual(await dev.call("shop.item", "greet"), "howdy");
    assert.deepEqual(await dev.names(), [...DEMO, "Entered"]);
  });
});

QUnit.module("Python in a browser", (hooks) => {
  let shop;
  hooks.before(async () => {
    shop = await newShop(FILES);
  });
  const assetsOf = (site) => readdirSync(shop.at(site, "tyto", "assets"));

  QUnit.test("tests with tyto-web/testing meet it, and the others do not", async (assert) => {
    shop.write({
      "shop/static/tests/helpers.js": `export { model, seed } from "tyto-web/testing";`,
      "shop/static/tests/a_own.test.js": `import QUnit from "qunit";
        import { model, seed } from "./helpers";
        QUnit.test("own", (assert) => {
          const item = model("shop.item").browse(seed("shop.item", [{ name: "owl" }]));
          assert.deepEqual([item.loud_name, item.call("greet")], ["OWL", "hello"]);
          assert.throws(() => model("shop.item").call("fail", { how: "gap" }), /No mock answers/);
        });
        QUnit.test("fails", () => model("shop.item").call("divide"));`,
      "shop/static/tests/b_hoot.test.js": `import { expect, test } from "@odoo/hoot";
        import { getService, makeMockEnv } from "@web/../tests/web_test_helpers";
        test("hoot", async () => {
          await makeMockEnv();
          const [item] = await getService("orm").read("shop.item", [1], ["loud_name"]);
          expect(item.loud_name).toBe(false);
        });`,
    });
    const { status, output } = await shop.run(["test", "shop"]);
    assert.strictEqual(status, 1);
    for (const expected of [
      /^Python greets$/m,
      /warning\[python_gap\].*defusedxml/,
      /> fails\n[^]*In Python:[^]*logic\.py", line \d+, in divide/,
      /^3 passed, 1 failed/m,
    ])
      assert.true(expected.test(output), `${expected} in ${output}`);
  });

  QUnit.test("a static site runs it, and publishes only what it needs", async (assert) => {
    const flags = ["--python-path", "packages", "--mock-timeout", "2500"];
    const { output } = await shop.run(["build", "shop", "--out", "site", ...flags]);
    assert.true(/Python of shop.*publishes that source.*--no-python/.test(output), output);
    assert.false(assetsOf("site").some((name) => name.startsWith("postgres")));
    const sources = assetsOf("site").find((name) => name.startsWith("python_sources"));
    const files = Object.keys(JSON.parse(readFileSync(shop.at("site", "tyto", "assets", sources), "utf8")));
    assert.deepEqual(
      files.filter((file) => !/^\/tyto\/|^\/addons\/.*\.py$/.test(file)),
      ["/addons/shop/data/motto.txt", "/packages/0/quoting/__init__.py", "/packages/0/marks.py"],
    );

    const host = await hostFolder(shop.root);
    const { page, errors, close } = await openPage();
    const origins = new Set();
    page.on(
      "request",
      (request) => request.url().startsWith("http") && origins.add(new URL(request.url()).origin),
    );
    await page.goto(`${host.origin}/site/`);
    await page.waitForSelector(".o_shop_overview li");
    assert.strictEqual(await callModel(page, "shop.item", "quote"), "*Hoot*");
    for (const how of ["loop", "nesting", "exit"])
      await assert.rejects(callModel(page, "shop.item", "fail", [how]), how);
    const items = await callModel(page, "shop.item", "search_read", [[], ["loud_name"]]);
    assert.deepEqual(
      items.map((item) => item.loud_name),
      DEMO.map((name) => name.toUpperCase()),
    );
    assert.deepEqual([errors, [...origins]], [[], [host.origin]]);
    await close();
    host.close();
  });
});

QUnit.module("where no Python runs", () => {
  /** Whether the tests' page is given Python, which it is only if the install ran some. */
  async function pageHasPython(dev) {
    return "python" in (await (await fetch(`${dev.url}/tyto/tests/index.json`)).json());
  }
  const OWN_TEST = { "shop/static/tests/own.test.js": `import "tyto-web/testing";` };
  const PRINTS = { "shop/__init__.py": "from . import models\nprint('imported')\n" };

  QUnit.test("check, and --no-python", async (assert) => {
    const shop = await newShop({ ...FILES, ...PRINTS, ...OWN_TEST });
    const checked = await shop.run(["check", "shop"]);
    const dev = await shop.serve(["--no-python"]);
    await assert.rejects(dev.call("shop.item", "greet"), /No mock answers/);
    assert.false(await pageHasPython(dev));
    assert.false(/imported/.test(checked.output + (await dev.stop()).output));
  });

  QUnit.test(
    "addons that only declare, until a method is saved; a page with only Hoot's tests",
    async (assert) => {
      const item = `from odoo import fields, models
class Item(models.Model):
    _name = "shop.item"
    name = fields.Char()
    done = fields.Boolean()
    partner_id = fields.Many2one("res.partner")
`;
      const shop = await newShop({ ...PRINTS, "shop/models/item.py": item });
      const dev = await shop.serve();
      assert.false(dev.output().includes("imported"));
      await dev.save({ "shop/models/item.py": `${item}    def seven(self): return 7\n` });
      assert.strictEqual(await dev.call("shop.item", "seven", [[]]), 7);
      assert.false(await pageHasPython(dev));
      await dev.stop();
    },
  );
});

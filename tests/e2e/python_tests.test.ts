import { readFileSync } from "node:fs";
import path from "node:path";
import QUnit from "qunit";
import { makeFolder, runTyto } from "./support";

const lastLine = (output) => output.trim().split("\n").at(-1);

const FILES = {
  "shop/__manifest__.py": '{"name": "Shop", "depends": ["web"]}',
  "shop/__init__.py": "def share(total, count):\n    return total / count\n",
  "shop/tests/__init__.py": "from . import test_shop",
  "shop/tests/test_shop.py": `import itertools, requests
from odoo.addons.shop import share
from odoo.tests import TransactionCase

class TestShop(TransactionCase):
    def test_failure(self):
        share(1, 0)
    def test_gap(self):
        requests.Session()
    def test_loop(self):
        while True: pass
    def test_loop_in_c(self):
        sum(itertools.count())
    def test_success(self):
        self.assertEqual(share(4, 2), 2)
`,
};

QUnit.module("Python tests under tyto test");

QUnit.test("each is counted and reported, whatever became of the one before", async (assert) => {
  const { root: cwd } = makeFolder(FILES);

  const { output, status } = await runTyto(
    ["test", "shop", "--junit", "report.xml", "--mock-timeout", "3000"],
    { cwd },
  );

  assert.deepEqual([lastLine(output), status], ["1 passed, 3 failed", 1], output);
  assert.true(
    /ZeroDivisionError.*\s+at shop\/__init__.py:2\s+return total \/ count\s+at shop\/tests\/test_shop.py:7/.test(
      output,
    ),
  );
  assert.true(/test_loop\n.*--mock-timeout.*\s+at shop\/tests\/test_shop.py:11/.test(output));
  assert.true(/test_loop_in_c\n.*\s+at shop\/tests\/test_shop.py:13/.test(output));
  const report = readFileSync(path.join(cwd, "report.xml"), "utf8");
  assert.true(report.includes('<skipped message="Tyto lacks requests.Session"/>'));
});

QUnit.test("they share a filter with the page's tests, and --no-python skips them", async (assert) => {
  const { root: cwd } = makeFolder({
    ...FILES,
    "shop/static/tests/shop.test.js": 'QUnit.test("a success", (assert) => assert.true(true));',
  });

  const { output } = await runTyto(["test", "shop", "--filter", "success", "--no-python"], { cwd });

  assert.true(output.includes("TestShop > test_success (skipped: --no-python)"), output);
  assert.true(output.trim().endsWith("1 skipped\n1 passed, 0 failed"));
});

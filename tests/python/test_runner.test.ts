import { inPackage } from "../../tooling/paths";
import { installShop, installWithPython } from "./harness";
import { inBrief, runAll } from "./python_tests";

QUnit.module("Python tests");

QUnit.test("tests that pass on Odoo pass here, and leave no records", async (assert) => {
  const { server, call } = await installWithPython([inPackage("tests", "python", "addons", "workshop")]);
  const counts = () =>
    Promise.all(["workshop.job", "res.users"].map((model) => call(model, "search_count", [[]])));
  const before = await counts();

  const results = runAll(server, "workshop");

  assert.deepEqual(results.filter(({ status }) => status !== "passed").map(inBrief), []);
  assert.strictEqual(results.length, 33);
  assert.deepEqual(await counts(), before);
});

QUnit.test("the ORM, base and mail do as on Odoo", async (assert) => {
  const { server, summary } = await installWithPython([inPackage("tests", "python", "addons", "depot")]);

  const results = runAll(server, "depot");

  assert.deepEqual(results.filter(({ status }) => status !== "passed").map(inBrief), []);
  assert.deepEqual([results.length, summary()], [49, []]);
});

QUnit.test("each way of not passing has its verdict and its place", async (assert) => {
  const { server } = await installShop({
    "tests/__init__.py": "from . import test_broken, test_main",
    "tests/test_broken.py": "def (",
    "tests/test_main.py": `import os, requests
from unittest.mock import patch
from odoo.addons.sale.tests.common import SaleCommon
from odoo.tests import HttpCase, TransactionCase, tagged

class Main(TransactionCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.ann = cls.env["res.partner"].create({"name": "Ann"})
    def test_assertion(self):
        self.assertEqual(1, 2)
    def test_commit(self):
        self.cr.commit()
    def test_crash(self):
        os._exit(1)
    def test_gap(self):
        with self.assertRaises(Exception):
            requests.get("http://127.0.0.1:1")
    def test_patched_gap(self):
        with patch("requests.get", return_value=3):
            self.assertEqual((requests.get(), self.ann.name), (3, "Ann"))
    def test_subtests(self):
        for n in (0, 1):
            with self.subTest(n=n):
                1 / n

class BadSetUp(Main):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        {}["key"]
    def test_own(self): pass

class Sale(SaleCommon):
    def test_sale(self): pass

class Tour(HttpCase):
    def test_tour(self): pass

@tagged("-standard")
class Slow(TransactionCase):
    def test_slow(self): pass
`,
  });

  const expected = [
    /^from . import test_broken \| failed \| SyntaxError: .* @shop\/tests\/test_broken.py:1$/,
    /^test_assertion \| failed \| 1 != 2 @shop\/tests\/test_main.py:12$/,
    /^test_commit \| failed \| A test cannot commit.*:14$/,
    /^test_crash \| failed/,
    /^test_gap \| skipped \| Tyto lacks requests.get$/,
    /^test_patched_gap \| passed$/,
    /^test_subtests \| failed \| \(n=0\) ZeroDivisionError: division by zero @.*:26$/,
    /^test_own \| failed \| KeyError: 'key' @.*:32$/,
    /^test_sale \| skipped \| Tyto lacks odoo.addons.sale.tests.common.SaleCommon$/,
    /^test_tour \| skipped \| HttpCase/,
  ];
  const actual = runAll(server, "shop").map(inBrief);
  assert.strictEqual(actual.length, expected.length);
  for (const [index, pattern] of expected.entries()) assert.true(pattern.test(actual[index]), actual[index]);
});

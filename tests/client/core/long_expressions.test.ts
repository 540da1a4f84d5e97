import QUnit from "qunit";
import { evaluateExpr, formatAST, parseExpr } from "@web/core/py_js/py";

QUnit.module("long expressions");

QUnit.test("the longest sum parses, evaluates and is written back", (assert) => {
  const sum = new Array(2001).fill("price").join(" + ");
  assert.strictEqual(evaluateExpr(parseExpr(sum), { price: 2 }), 4002);
  assert.strictEqual(formatAST(parseExpr(sum)), sum);
});

import fc from "fast-check";
import QUnit from "qunit";
import { Domain } from "@web/core/domain";
import {
  condition,
  connector,
  domainFromTree,
  expression,
  formatValue,
  normalizeValue,
  treeFromDomain,
} from "@web/core/tree_editor/condition_tree";

QUnit.module("domains: condition trees");

QUnit.test("a domain becomes nested groups, and keeps its Python", (assert) => {
  const source = `["|", ("user_id", "=", uid), "&", ("size", ">", -2), ("tags", "in", [1, 2])]`;
  const tree = treeFromDomain(source);
  assert.deepEqual(
    tree.children[1],
    connector("&", [condition("size", ">", -2), condition("tags", "in", [1, 2])]),
  );
  assert.strictEqual(String(tree.children[0].value), "uid");
  assert.strictEqual(domainFromTree(tree), source);
});

QUnit.test("virtual operators stand for the domain's own", (assert) => {
  const getFieldDef = (path) => ({ type: path.endsWith("done") ? "boolean" : "char" });
  for (const [source, tree] of [
    [`["&", ("a", ">=", 1), ("a", "<=", 5)]`, condition("a", "between", [1, 5])],
    [`["!", "&", ("a", ">=", 1), ("a", "<=", 5)]`, condition("a", "between", [1, 5], true)],
    [`[("a", "!=", False)]`, condition("a", "set", false)],
    [`[("done", "=", False)]`, condition("done", "is", false)],
    [`[("a", "=ilike", "ow%")]`, condition("a", "starts_with", "ow")],
    [`[("a", "=ilike", "%wl")]`, condition("a", "ends_with", "wl")],
    [`[("a", "=ilike", "%w%")]`, condition("a", "=ilike", "%w%")],
    [`[("a", "any", [("done", "=", True)])]`, condition("a", "any", condition("done", "is", true))],
    ["[]", connector("&")],
  ]) {
    assert.deepEqual(treeFromDomain(source, { getFieldDef }), tree);
    assert.strictEqual(domainFromTree(tree), source);
  }
});

QUnit.test("values are written as Python, and literals are read back", (assert) => {
  assert.strictEqual(formatValue([true, 'a"b', expression("uid")]), `[True, "a\\"b", uid]`);
  assert.deepEqual(normalizeValue([expression("-1"), expression("('a', False)")]), [-1, ["a", false]]);
  assert.throws(() => treeFromDomain("[rule]"), /rule is not a \(field, operator, value\) condition/);
});

QUnit.test("a domain matches the same records after a trip through a tree", (assert) => {
  const small = fc.integer({ min: 1, max: 3 });
  const leaf = fc.tuple(fc.constantFrom("a", "b"), fc.constantFrom("=", "!=", "<", ">=", "<="), small);
  const { domain } = fc.letrec((tie) => ({
    domain: fc.oneof(
      { maxDepth: 4 },
      leaf.map((one) => [one]),
      tie("domain").map((inner) => ["!", ...inner]),
      fc.tuple(fc.constantFrom("&", "|"), tie("domain"), tie("domain")).map((parts) => parts.flat()),
    ),
  }));
  const isKept = (terms, distributeNot, record) =>
    new Domain(domainFromTree(treeFromDomain(terms, { distributeNot }))).contains(record) ===
    new Domain(terms).contains(record);
  const run = fc.check(fc.property(domain, fc.boolean(), fc.record({ a: small, b: small }), isKept), {
    seed: 8,
    numRuns: 500,
  });
  assert.deepEqual(run.counterexample, null);
});

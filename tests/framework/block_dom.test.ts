import { blockDom } from "@odoo/owl";
import fc from "fast-check";
import QUnit from "qunit";
import { fixture, suite } from "./support";

const { createBlock, html, list, mount, multi, patch, remove, text, toggler } = blockDom;

suite("blockDom", () => {
  QUnit.test("blocks mount, patch and leave", (assert) => {
    const block = createBlock(
      `<p block-attribute-0="id" block-handler-1="click"><block-text-2/><block-child-0/>!</p>`,
    );
    const el = fixture();
    const tree = block(["a", () => assert.step("old"), 1]);
    mount(tree, el);
    patch(tree, block(["b", () => assert.step("new"), 2], [toggler(1, multi([html("<br>"), undefined]))]));
    el.firstChild.click();
    assert.verifySteps(["new"]);
    assert.strictEqual(el.innerHTML, `<p id="b">2<br>!</p>`);
    remove(tree);
    assert.strictEqual(el.childNodes.length, 0);
  });

  const item = createBlock("<i><block-text-0/></i>");
  const rows = (keys) => list(keys.map((key) => Object.assign(multi([item([key]), text(",")]), { key })));

  QUnit.test.each(
    "a list shows any sequence of keys",
    { unique: fc.uniqueArray, repeated: fc.array },
    (assert, arrayOf) => {
      const follows = (states, hasSibling) => {
        const el = document.createElement("div");
        const tree = rows([]);
        mount(tree, el);
        if (hasSibling) el.append("end");
        return states.every((keys) => {
          const before = new Map([...el.children].map((child) => [child.textContent, child]));
          patch(tree, rows(keys));
          const areKept = [...el.children].every(
            (child) => (before.get(child.textContent) ?? child) === child,
          );
          const expected = keys.map((key) => `${key},`).join("") + (hasSibling ? "end" : "");
          return el.textContent === expected && (areKept || arrayOf === fc.array);
        });
      };
      const result = fc.check(fc.property(fc.array(arrayOf(fc.nat(12))), fc.boolean(), follows), {
        seed: 1,
        numRuns: 500,
      });
      assert.strictEqual(result.counterexample, null);
    },
  );
});

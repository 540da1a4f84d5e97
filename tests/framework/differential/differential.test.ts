import QUnit from "qunit";
import { compareWithOwl } from "./compare";

QUnit.module("framework: against Owl", () => {
  QUnit.test("generated apps give the same DOM and the same hook calls", async (assert) => {
    assert.timeout(120_000);
    const fixture = document.querySelector("#qunit-fixture")!.appendChild(document.createElement("main"));
    const { cases, events } = await compareWithOwl(fixture, 100, 1);
    assert.strictEqual(cases, 100);
    assert.true(events > 5000, "the scenarios do something");
  });
});

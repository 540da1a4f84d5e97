import { readFileSync } from "node:fs";
import QUnit from "qunit";
import { compatibilityPage } from "../../scripts/compatibility_page";
import { inPackage } from "../../tooling/paths";

QUnit.module("compatibility", () => {
  QUnit.test("the list of modules is current: npx tsx scripts/write_docs.ts", (assert) => {
    const page = readFileSync(inPackage("docs", "compatibility.md"), "utf8");
    assert.strictEqual(page, compatibilityPage());
    assert.true(page.includes("`utils/hooks`") && page.includes("`bus_service`"));
  });
});

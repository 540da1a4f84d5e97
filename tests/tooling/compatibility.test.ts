import { readFileSync } from "node:fs";
import QUnit from "qunit";
import { compatibilityPage, offeredModules } from "../../scripts/compatibility_page";
import { inPackage } from "../../tooling/paths";
import { loadProject } from "../../tooling/stages/addons/project";
import { resolveModule } from "../../tooling/stages/scripts/resolve";

QUnit.module("compatibility", () => {
  QUnit.test("the list of modules is current: npx tsx scripts/write_docs.ts", (assert) => {
    const page = readFileSync(inPackage("docs", "compatibility.md"), "utf8");
    assert.strictEqual(page, compatibilityPage());
    assert.true(page.includes("`utils/hooks`") && page.includes("`bus_service`"));
  });

  QUnit.test("every module on the list resolves, as an addon's import of it would", (assert) => {
    const project = loadProject({ paths: [inPackage("addons", "mail")] }, () => {});
    const names = { aliases: new Map(), defined: new Set() };
    const isMissing = (name) => resolveModule(project, names, name, inPackage()).kind !== "file";
    assert.deepEqual(offeredModules().filter(isMissing), []);
    assert.true(isMissing("@web/core/no_such_module"));
  });
});

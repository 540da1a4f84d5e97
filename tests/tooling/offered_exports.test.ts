import { existsSync, readFileSync } from "node:fs";
import QUnit from "qunit";
import { inPackage } from "../../tooling/paths";
import { loadProject } from "../../tooling/stages/addons/project";
import { FORWARDED_MODULES } from "../../tooling/stages/scripts/forwarded";
import { resolveModule, splitSpecifier } from "../../tooling/stages/scripts/resolve";
import { exportNames } from "./export_names";

/** Each module that version 0.1.0 offered, with the names that it exported. Nothing is ever taken out of this file. */
const offered = JSON.parse(readFileSync(inPackage("tests", "tooling", "offered_exports.json"), "utf8"));

QUnit.module("offered exports", (hooks) => {
  let resolve;
  hooks.before(() => {
    const project = loadProject({ paths: [inPackage("addons", "mail")] }, () => {});
    const names = { aliases: new Map(), defined: new Set() };
    resolve = (specifier) => resolveModule(project, names, specifier, inPackage());
  });

  QUnit.test("every module that was offered still exports every name that it did", (assert) => {
    const lost = Object.entries(offered).flatMap(([specifier, names]) => {
      const target = resolve(specifier);
      if (target.kind !== "file") return [specifier];
      const current = exportNames(target.path);
      return names.filter((name) => !current.includes(name)).map((name) => `${specifier}:${name}`);
    });
    assert.deepEqual(lost, []);
  });

  QUnit.test("a forwarded path leads to a file, and hides none", (assert) => {
    for (const former of FORWARDED_MODULES.keys()) {
      const [addon, rest] = splitSpecifier(former);
      assert.strictEqual(resolve(former).kind, "file", former);
      assert.false(existsSync(inPackage("addons", addon, "static", "src", `${rest}.ts`)), former);
    }
  });
});

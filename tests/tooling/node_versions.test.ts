import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import QUnit from "qunit";
import { globSync } from "tinyglobby";
import { inPackage } from "../../tooling/paths";

QUnit.module("older versions of Node");

// Node 21, and 22 before 22.12, cannot `require` an ES module, and `engines` allows them.
QUnit.test("every package that the tooling requires loads without require() of ES modules", (assert) => {
  const sources = globSync("tooling/**/*.ts", { cwd: inPackage() }).map((file) =>
    readFileSync(inPackage(file), "utf8"),
  );
  const packages = new Set(sources.join("").match(/(?<=packageRequire\(")[^"]+/g));
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  const script = `for (const name of ${JSON.stringify([...packages])}) require(name);`;
  const { status, stderr } = spawnSync(process.execPath, [...flags, "-e", script], {
    cwd: inPackage(),
    encoding: "utf8",
  });
  assert.true(packages.size > 0);
  assert.strictEqual(status, 0, stderr);
});

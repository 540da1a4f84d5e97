import QUnit from "qunit";
import { hasSketchedModels } from "../../../tooling/base/project/origin";
import { readDeclarations } from "../../../tooling/stages/data/python/declarations";
import { projectAt, writeAddon } from "../../server-mock/support";

const ignore = () => {};

QUnit.module("Python that is not read at every install");

QUnit.test("a built-in addon declares the same by itself as beside the others", (assert) => {
  const project = projectAt(writeAddon({}, ["crm", "contacts", "base_setup"]));
  const together = readDeclarations(project, ignore);
  const apart = project.addons
    .filter((addon) => hasSketchedModels(addon))
    .map((addon) => readDeclarations({ addons: [addon], absent: [] }, ignore));
  assert.true(together.models.some(({ name }) => name === "crm.lead"));
  assert.deepEqual(
    apart.flatMap(({ models }) => models),
    together.models,
  );
  assert.deepEqual(
    apart.flatMap(({ routes }) => routes),
    together.routes,
  );
});

QUnit.test("a file's mistake is told at each reading, until it is mended", (assert) => {
  const root = writeAddon({ "models.py": "x = = 1" });
  const codes = () => {
    const found = [];
    readDeclarations(projectAt(root), ({ code }) => found.push(code));
    return found;
  };
  assert.deepEqual([codes(), codes()], [["python_syntax"], ["python_syntax"]]);
  writeAddon({ "models.py": "x = 1" }, ["base"], root);
  assert.deepEqual(codes(), []);
});

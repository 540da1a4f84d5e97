import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { hasSketchedModels } from "../../tooling/base/project/origin";
import { loadProject } from "../../tooling/stages/addons/project";
import { installProject } from "../../tooling/stages/backend";
import { startInterpreter } from "../../tooling/stages/backend/python/interpreter";
import { needsSql } from "../../tooling/stages/backend/python/need";
import { startNodePostgres } from "../../tooling/stages/backend/python/postgres";
import { clientOf, writeAddon } from "../server-mock/support";

/** An addon whose one method runs the Python that a test gives it, as if that were the body of a method. */
const RUNNER = `
from odoo import models, api
from _tyto.gap import gap_of

class Runner(models.AbstractModel):
    _name = "test.runner"

    @api.model
    def run(self, source):
        names = {"env": self.env, "self": self, "__file__": __file__}
        exec("from odoo import Command, fields, models, _\\nfrom odoo.exceptions import *\\nfrom datetime import *", names)
        try:
            exec(source, names)
        except BaseException as error:
            if gap_of(error):
                return f"gap: {gap_of(error)}"
            raise
        return repr(names.get("result"))
`;

/** Takes off the indentation that all lines share. */
export function dedent(text) {
  const indents = [...text.matchAll(/^ *(?=\S)/gm)].map(([spaces]) => spaces.length);
  return text.replace(new RegExp(`^ {${Math.min(...indents, 99)}}`, "gm"), "");
}

QUnit.config.testTimeout = 120_000;

let started;
let startedPostgres;

/** What Python has printed and logged. A test empties it. */
export const printed = [];

/**
 * Installs these folders with their Python running. `python(source)` runs statements as the administrator, and gives
 * the `repr` of what they assign to `result`, or `gap: ` and its name. The option `postgres` takes the
 * place of the PostgreSQL that the tests share.
 */
export async function installWithPython(folders, options = {}) {
  const interpreter = await (started ??= startInterpreter({
    print: (...line) => printed.push(line.join(" ")),
  }));
  const runner = path.join(writeAddon({}), "runner");
  mkdirSync(runner);
  writeFileSync(path.join(runner, "__manifest__.py"), '{"name": "Runner", "depends": ["base"]}');
  writeFileSync(path.join(runner, "__init__.py"), RUNNER);
  const project = loadProject({ paths: [...folders, runner] }, () => {});
  const own = project.addons.filter((addon) => !hasSketchedModels(addon));
  interpreter.setAddons(own);
  const diagnostics = [];
  const {
    postgres = needsSql(own, { withTests: true })
      ? await (startedPostgres ??= startNodePostgres())
      : undefined,
  } = options;
  const python = { interpreter, postgres, addons: own.map(({ name }) => name) };
  const server = await installProject(project, { mocks: [], python, ...options }, (found) =>
    diagnostics.push(found),
  );
  const client = clientOf((request) => server.handle(request));
  return {
    server,
    diagnostics,
    summary: () => diagnostics.map(({ code, location }) => `${code} ${location?.file}:${location?.line}`),
    python: (source) => client.call("test.runner", "run", [dedent(source)]),
    ...client,
  };
}

/** Access lines that open each model of this source to every user. */
function openAccess(source = "") {
  const names = new Set(
    [...source.matchAll(/\b_name = ["'](.+?)["']/g)].map(([, name]) => name.replaceAll(".", "_")),
  );
  const lines = [...names].map((name) => `open_${name},${name},model_${name},1,1,1,1`);
  return ["id,name,model_id:id,perm_read,perm_write,perm_create,perm_unlink", ...lines].join("\n");
}

/**
 * As `writeAddon`, and installs it. Its Python may be indented as the test's code is. Its models are open to all,
 * unless it has an `ir.model.access.csv`.
 */
export function installShop(files, depends = ["base"], options = {}) {
  const access = files["ir.model.access.csv"] ?? openAccess(files["models.py"]);
  const plain = Object.entries({ ...files, "ir.model.access.csv": access }).map(([name, text]) => [
    name,
    name.endsWith(".py") ? dedent(text) : text,
  ]);
  return installWithPython([writeAddon(Object.fromEntries(plain), depends)], options);
}

import { appendFileSync, cpSync, symlinkSync } from "node:fs";
import QUnit from "qunit";
import { dependencyFolders, inPackage } from "../../tooling/paths";
import { makeFolder, openPage, startDev } from "./support";

async function visit(dev, read) {
  const tab = await openPage(dev.url);
  await tab.page.waitForSelector(".o_view_controller");
  const found = await tab.page.evaluate(read);
  await Promise.all([tab.close(), dev.stop()]);
  return [found, ...tab.errors];
}

QUnit.module("Tyto's own script", () => {
  QUnit.test("a debugger gets its sources, by their names in the addon", async (assert) => {
    const dev = await startDev([makeFolder({ "shop/__manifest__.py": "{}" }).root]);
    const [source] = await visit(dev, async () => {
      const { src } = document.querySelector("script[src*='/core.']");
      const [, link] = /sourceMappingURL=(.*)\n$/.exec(await (await fetch(src)).text());
      const { sources, sourcesContent } = await (await fetch(new URL(link, src))).json();
      return sourcesContent[sources.indexOf("web/static/src/core/registry.ts")];
    });
    assert.true(source.includes("export class Registry"));
  });

  QUnit.test("a stand-in runs on top of the user's own version of its dependency", async (assert) => {
    const { root } = makeFolder({
      "bus/__manifest__.py": `{"depends": ["web"], "assets": {"web.assets_backend": ["bus/static/src/*"]}}`,
      "bus/static/src/a.js": `import { registry } from "@web/core/registry";\nwindow.registry = registry;`,
    });
    const dev = await startDev([root]);
    assert.deepEqual(await visit(dev, () => registry.category("form_compilers").getAll().length > 0), [true]);
  });

  QUnit.test(
    "neither its cache nor what the package brings ready outlives a change to Tyto's files",
    async (assert) => {
      const folder = makeFolder({ "shop/__manifest__.py": "{}" });
      for (const part of ["package.json", "addons", "framework", "formats", "server-mock", "tooling", "dist"])
        cpSync(inPackage(part), folder.at("tyto", part), { recursive: true });
      symlinkSync(dependencyFolders[0], folder.at("tyto", "node_modules"), "junction");
      const start = () =>
        startDev(["shop"], {
          cwd: folder.root,
          env: { TYTO_CACHE: folder.at(".cache") },
          command: [folder.at("tyto", "dist", "node", "tyto.js")],
        });
      const read = async () => {
        const params = {
          model: "ir.model",
          method: "search_count",
          args: [[["model", "=", "edited"]]],
          kwargs: {},
        };
        const init = {
          method: "POST",
          headers: { "Content-Type": "application/json" },
          body: JSON.stringify({ params }),
        };
        const { result } = await (await fetch("/web/dataset/call_kw", init)).json();
        return [window.isEdited ?? false, getComputedStyle(document.body).order, result];
      };
      assert.deepEqual(await visit(await start(), read), [[false, "0", 0]]);
      appendFileSync(folder.at("tyto/addons/web/static/src/core/registry.ts"), "window.isEdited = true;");
      appendFileSync(folder.at("tyto/addons/web/static/src/scss/base.scss"), "body { order: 7; }");
      appendFileSync(
        folder.at("tyto/addons/base/__init__.py"),
        '\nclass Edited(models.Model):\n    _name = "edited"\n',
      );
      assert.deepEqual(await visit(await start(), read), [[true, "7", 1]]);
    },
  );
});

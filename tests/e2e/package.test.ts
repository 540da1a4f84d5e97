import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import path from "node:path";
import QUnit from "qunit";
import { globSync } from "tinyglobby";
import { inDependency, inPackage } from "../../tooling/paths";
import { makeFolder, openPage, runTyto, startDev } from "./support";

// It packs what `npm run build` made, which `npm test` does first.
QUnit.module.if("the packed file", existsSync(inPackage("dist", "types")), (hooks) => {
  let folder, installed, options;
  const node = (...args) => runTyto(args, { cwd: folder.root, command: [] });

  // Installed as npm would, but with this checkout's copies of the declared dependencies, so that no network is needed.
  hooks.before(() => {
    folder = makeFolder({ "package.json": `{"type": "module"}` });
    const packed = execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder.root}"`, {
      cwd: inPackage(),
    });
    execSync(`tar -xzf ${String(packed).trim().split("\n").at(-1)}`, { cwd: folder.root });
    installed = folder.at("node_modules", "tyto-web");
    mkdirSync(folder.at("node_modules"));
    renameSync(folder.at("package"), installed);
    const { bin, dependencies, optionalDependencies } = JSON.parse(
      readFileSync(path.join(installed, "package.json"), "utf8"),
    );
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      mkdirSync(path.dirname(folder.at("node_modules", name)), { recursive: true });
      symlinkSync(inDependency(name), folder.at("node_modules", name), "junction");
    }
    const env = { TYTO_CACHE: folder.at("cache") };
    options = { cwd: folder.root, command: [path.join(installed, bin.tyto)], env };
  });

  QUnit.test("holds no tests, samples or benches", (assert) => {
    assert.deepEqual(
      globSync(["{tests,bench,scripts}/**", "addons/{library,showcase}/**", "dist/site/**"], {
        cwd: installed,
      }),
      [],
    );
  });

  QUnit.test(
    "new, check, test, dev and build work on a new addon, which also type-checks",
    async (assert) => {
      for (const args of [
        ["new", "shop"],
        ["check", "shop", "--odoo", "18"],
        ["test", "shop"],
        ["build", "shop", "--out", "site"],
      ]) {
        const { status, output } = await runTyto(args, options);
        assert.deepEqual([status, output.includes("warning[")], [0, false], `${args}: ${output}`);
      }
      assert.true(existsSync(folder.at("site", "index.html")));
      assert.deepEqual(
        globSync("cache/*/python/*", { cwd: folder.root }),
        [],
        "Python's snapshots are shipped",
      );
      const dev = await startDev(["shop"], options);
      const { page, errors, close } = await openPage(dev.url);
      await page.click(".o_shop_overview li button");
      await page.click(".modal-footer .btn-primary");
      await page.waitForSelector(".o_notification");
      assert.deepEqual(errors, []);
      await Promise.all([close(), dev.stop()]);

      folder.write({
        "shop/static/src/typed.ts": `import { useService } from "@web/core/utils/hooks";
        declare module "@web/services" { interface Services { basket: { size: number } } }
        export const size: string = useService("basket").size;`,
      });
      const { output } = await node(inDependency("typescript", "bin", "tsc"), "-p", "shop");
      assert.deepEqual(output.trim().split("\n"), [
        "shop/static/src/typed.ts(3,22): error TS2322: Type 'number' is not assignable to type 'string'.",
      ]);
    },
  );

  QUnit.test("the exports load", async (assert) => {
    folder.write({
      "exports.js": `import { Component } from "tyto-web/framework";
        import { defineMock } from "tyto-web/mock";
        import { TytoPlugin } from "tyto-web/webpack";
        console.log([Component, defineMock, TytoPlugin].map((value) => typeof value).join());`,
    });
    assert.strictEqual((await node("exports.js")).output.trim(), "function,function,function");
    const { page, close } = await openPage();
    await page.addScriptTag({ path: path.join(installed, "dist", "framework.global.js") });
    await page.evaluate(
      `owl.mount(class extends owl.Component { static template = owl.xml\`<p>Plain script</p>\` }, document.body).then(() => {})`,
    );
    assert.strictEqual(await page.textContent("p"), "Plain script");
    await close();
  });
});

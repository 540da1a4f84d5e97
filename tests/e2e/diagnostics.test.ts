import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import QUnit from "qunit";
import { inPackage, toPosix } from "../../tooling/paths";
import { makeFolder, openPage, startDev } from "./support";

// As tests/tooling/samples, for what only shows once the page runs. `edited/` is then saved over the addon.
// `flags.txt` has a flag for `tyto dev`.
const SAMPLES = inPackage("tests", "e2e", "samples");

QUnit.module("diagnostics of a running addon", () => {
  for (const code of readdirSync(SAMPLES)) {
    QUnit.test(code, async (assert) => {
      const folder = makeFolder();
      cpSync(`${SAMPLES}/${code}`, folder.root, { recursive: true });
      const flags = existsSync(folder.at("flags.txt"))
        ? [readFileSync(folder.at("flags.txt"), "utf8").trim()]
        : [];
      const dev = await startDev(["sample", ...flags], { cwd: folder.root });
      const tab = await openPage(dev.url);
      await tab.page.waitForSelector(".o_view_controller");
      if (existsSync(folder.at("edited")))
        cpSync(folder.at("edited"), folder.at("sample"), { recursive: true });
      await tab.page.locator("tyto-overlay article", { hasText: code }).waitFor({ state: "attached" });
      await tab.close();
      const printed = toPosix((await dev.stop()).output);
      const expected = readFileSync(folder.at("expected.txt"), "utf8").trim().split("\n");
      assert.deepEqual(
        [printed.match(/^\w+\[\w+\]/gm), expected.filter((line) => !printed.includes(line))],
        [[expected[0]], []],
        printed,
      );
    });
  }
});

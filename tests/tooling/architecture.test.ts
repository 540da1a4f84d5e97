import { existsSync, readdirSync, readFileSync } from "node:fs";
import QUnit from "qunit";
import { globSync } from "tinyglobby";
import { inPackage } from "../../tooling/paths";

const page = readFileSync(inPackage("docs", "architecture.md"), "utf8");

const foldersIn = (folder) =>
  readdirSync(inPackage(folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${name}/`);

QUnit.module("the architecture page");

QUnit.test.each(
  "has a row for each folder, and for no other",
  { tooling: ["tooling/", "stages/"], client: ["addons/web/static/src/"], backend: ["server-mock/", "orm/"] },
  (assert, [root, split]) => {
    const table = page.split(`| Folder of \`${root}\``)[1].split("\n\n")[0];
    const listed = table.split("\n").flatMap((row) => row.split("|")[1]?.match(/[\w/]+\/(?=`)/g) ?? []);
    const inner = split ? foldersIn(root + split).map((name) => split + name) : [];
    assert.deepEqual(listed.sort(), [...foldersIn(root).filter((name) => name !== split), ...inner].sort());
  },
);

QUnit.test("names only files that exist", (assert) => {
  const files = globSync("{addons,formats,framework,server-mock,tooling}/**/*.ts", { cwd: inPackage() });
  const named = page.match(/(?<=`)[\w/]+\.ts(?=`)/g);
  const exists = (name) => existsSync(inPackage(name)) || files.some((file) => file.endsWith(`/${name}`));
  assert.deepEqual([named.length > 10, named.filter((name) => !exists(name))], [true, []]);
});

import QUnit from "qunit";
import { loadProject } from "../../tooling/stages/addons/project";
import { resolveBundle } from "../../tooling/stages/assets/bundle";
import { globMatcher } from "../../tooling/stages/assets/glob";
import { StyleCompiler } from "../../tooling/stages/styles/compiler";
import { makeFolder } from "../e2e/support";

const projectOf = (files) => loadProject({ paths: [makeFolder(files).root] }, () => {});

QUnit.module("assets, as Odoo lists them", () => {
  QUnit.test.each(
    "a glob's class",
    [
      ["[!a]*.js", ["b.js", "!.js", "^.js", "[x.js", "(b).js"]],
      ["[^a].js", ["a.js", "^.js"]],
      ["[a-b].js", ["a.js", "b.js"]],
      ["[x*", ["[x.js"]],
      ["(b)*", ["(b).js"]],
      ["!*", ["!.js"]],
    ],
    (assert, [pattern, expected]) => {
      const names = ["a.js", "b.js", "!.js", "^.js", "[x.js", "(b).js"];
      assert.deepEqual(names.filter(globMatcher(pattern)), expected, pattern);
    },
  );

  QUnit.test("ir.asset records apply around the manifests, by their sequence", (assert) => {
    const record = (id, fields) =>
      `<record id="${id}" model="ir.asset">${Object.entries({ name: id, bundle: "shop.all", ...fields })
        .map(([name, value]) => `<field name="${name}">${value}</field>`)
        .join("")}</record>`;
    const at = (name) => `shop/static/${name}.js`;
    const project = projectOf({
      ...Object.fromEntries([..."abcdefg"].map((name) => [at(name), ""])),
      "shop/__manifest__.py": `{"data": ["a.xml", "ir.asset.csv"], "assets": {"shop.all": ["shop/static/[ab].js"]}}`,
      "shop/a.xml": `<odoo>
        ${record("late", { path: at("c") })}
        ${record("early", { path: at("d"), sequence: 5 })}
        ${record("swap", { path: at("e"), directive: "replace", target: at("a") })}
        ${record("off", { path: at("f") })}
        <record id="off" model="ir.asset"><field name="active" eval="False"/></record>
        <asset id="lost" name="Lost"><bundle directive="prepend">shop.all</bundle>
          <path>shop/static/nowhere.js</path></asset>
      </odoo>`,
      "shop/ir.asset.csv": `id,name,bundle,path\nrow,Row,shop.all,/${at("g")}\n`,
    });
    const found = [];
    const { files } = resolveBundle(project, ["shop.all"], (diagnostic) => found.push(diagnostic));
    assert.deepEqual(
      files.map(({ file }) => file),
      [..."debcg"].map(at),
    );
    assert.deepEqual(
      found.map(({ code, location }) => `${code} ${location.file}:${location.line}`),
      ["asset_missing shop/a.xml:8"],
    );
  });
});

QUnit.module("styles that only libsass compiles", (hooks) => {
  const compiler = new StyleCompiler(true);
  hooks.after(() => compiler.close());

  const compile = (scss) =>
    compiler.compile(
      projectOf({ "shop/__manifest__.py": "{}", "shop/a.scss": scss }),
      `@import "addon:/shop/a.scss";`,
    );

  QUnit.test.each(
    "mean what they do on Odoo",
    [
      [".x.y{a:b} .x{c:d} .z{@extend .x.y;}", ".x.y,.z{a:b}.x,.z{c:d}"],
      ["a:hover{a:b} .z{@extend a:hover !optional}", "a:hover,.z{a:b}"],
      [
        "$w:3px; a{b:calc(100%-10px); c:calc(1px + $w); d:calc(9em - #{$w})}",
        "a{b:calc(100%-10px);c:4px;d:calc(9em - 3px)}",
      ],
      ["a{b:calc(100vh - 10)}", "a{b:calc(100vh - 10)}"],
      ["a{b:#fff + #111; c:1px solid #888 - #111}", "a{b:#fff;c:1px solid #777}"],
      ["$dark-blue:#123; a{b:$dark-blue * 2 - #111}", "a{b:#135}"],
      ["@mixin m($v){b:$v * 2} a{@include m(#111); @include m(1px)}", "a{b:#222;b:2px}"],
      ["@media screen and(min-width: 1px){a{b:c}}", "@media screen and (min-width: 1px){a{b:c}}"],
      ["a{b:#333 % 2}", "a{b:#010101}"],
      ["a{b:unquote(1)}", "a{b:1}"],
    ],
    async (assert, [scss, css]) => assert.strictEqual(await compile(scss), css, scss),
  );

  QUnit.test("a real mistake after one of them keeps its line", async (assert) => {
    await assert.rejects(
      compile("a{b:calc(100%\n-10px); c:#111 + #111}\nb{c:$nope}"),
      (error) => error.sassMessage === "Undefined variable." && error.span.start.line === 2,
    );
  });
});

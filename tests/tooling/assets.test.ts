import QUnit from "qunit";
import { loadProject } from "../../tooling/stages/addons/project";
import { nameOf } from "../../tooling/stages/assets/asset";
import { planSite } from "../../tooling/stages/bundler/plan";
import { buildResources } from "../../tooling/stages/bundler/resources";
import { resolveBundle } from "../../tooling/stages/assets/bundle";
import { StyleCompiler } from "../../tooling/stages/styles/compiler";
import { makeFolder } from "../e2e/support";

const manifest = (assets, depends = "") => `{"depends": [${depends}], "assets": {${assets}}}`;
const backend = (name, depends?) => manifest(`"web.assets_backend": ["${name}/static/src/**/*"]`, depends);

function load(files, paths = ["."], addonsPath = []) {
  const folder = makeFolder(files);
  const found = [];
  const report = (diagnostic) => found.push(diagnostic);
  const project = loadProject(
    { paths: paths.map((path) => folder.at(path)), addonsPath: addonsPath.map((path) => folder.at(path)) },
    report,
  );
  return { project, report, codes: () => found.map(({ code }) => code) };
}

async function resourcesOf(files) {
  const { project, report, codes } = load(files);
  const styles = new StyleCompiler(true);
  const built = await buildResources(planSite(project, {}, report), styles, false, report).finally(() =>
    styles.close(),
  );
  const page = built.pages["web.assets_web"];
  return {
    codes: codes(),
    css: (addon) =>
      page.sheets
        .filter((name) => name.startsWith(`${addon}.`))
        .map((name) => built.files.get(name).trim())
        .join(""),
    templates: new Map(JSON.parse(built.files.get(page.templates))),
  };
}

QUnit.module("addons", () => {
  QUnit.test("dependencies come first: from beside the addon, then from the addons path", (assert) => {
    const files = {
      "here/top/__manifest__.py": manifest("", `"near", "far", "gone"`),
      "here/near/__manifest__.py": manifest(""),
      "there/near/__manifest__.py": manifest("", `"never_read"`),
      "there/far/__manifest__.py": manifest("", `"near"`),
    };
    const { project, codes } = load(files, ["here/top"], ["there"]);
    const own = project.addons.filter(({ origin }) => origin !== "builtin");
    assert.deepEqual(
      own.map(({ name, origin }) => `${name} ${origin}`),
      ["near found", "far found", "top given"],
    );
    assert.deepEqual([project.absent, codes()], [["gone"], ["dependency_missing"]]);
  });

  QUnit.test("a given addon shadows the built-in one of its name", (assert) => {
    const { project } = load({ "contacts/__manifest__.py": manifest("") });
    assert.deepEqual(
      project.addons.filter(({ name }) => name === "contacts").map(({ origin }) => origin),
      ["given"],
    );
  });
});

QUnit.module("bundles", () => {
  QUnit.test.each(
    "directives",
    {
      "a glob is sorted, and ** matches no folder too": [`"x/static/**/*"`, "a.js b.js card .xml sub/c.js"],
      "a hidden folder, when it is spelt out": [`"x/static/.lib/*"`, ".lib/d.js"],
      "the first position wins": [`"/x/static/b.js", "x/static/*.js"`, "b.js a.js"],
      prepend: [`"x/static/a.js", ("prepend", "x/static/b.js")`, "b.js a.js"],
      before: [`"x/static/*.js", ("before", "x/static/b.js", "x/static/sub/*")`, "a.js sub/c.js b.js"],
      "after a glob": [`"x/static/*.js", ("after", "x/static/a*", "x/static/sub/*")`, "a.js sub/c.js b.js"],
      replace: [`"x/static/*.js", ("replace", "x/static/a.js", "x/static/sub/c.js")`, "sub/c.js b.js"],
      remove: [`"x/static/**/*.js", ("remove", "x/static/*.js")`, "sub/c.js"],
      "include, whose prepend stays inside it": [
        `"x/static/a.js", ("include", "x.part")`,
        "a.js sub/c.js b.js",
      ],
      "Odoo's own files": [
        `"web/static/src/no/such.js", ("after", "web/static/src/views/*", "x/static/a.js"), ("remove", "web/static/src/x.js")`,
        "a.js",
      ],
      URLs: [
        `"https://cdn.example/chart", "web/static/lib/jquery/jquery.js"`,
        "https://cdn.example/chart /web/static/lib/jquery/jquery.js",
      ],
    },
    (assert, [entries, expected]) => {
      const { project, report, codes } = load({
        "x/__manifest__.py": manifest(
          `"x.all": [${entries}], "x.part": {"x/static/b.js", ("prepend", "x/static/sub/c.js")}`,
        ),
        ...Object.fromEntries(
          ["b.js", "a.js", "sub/c.js", "card .xml", "logo.png", ".lib/d.js"].map((name) => [
            `x/static/${name}`,
            "",
          ]),
        ),
      });
      const { files, urls } = resolveBundle(project, ["x.all"], report);
      assert.deepEqual(
        [[...files, ...urls].map(nameOf).join(" ").replaceAll("x/static/", ""), codes()],
        [expected, []],
      );
    },
  );

  QUnit.test("a library is loaded only for addons that use it", (assert) => {
    const urlsFor = (script) => {
      const { project, report } = load({ "x/__manifest__.py": backend("x"), "x/static/src/a.js": script });
      return planSite(project, {}, report).pages[0].urls.map(({ url }) => url.split("/").pop());
    };
    assert.deepEqual(urlsFor("const price = `${1}`;"), []);
    assert.deepEqual(urlsFor(`$(".a").modal("show"); new Chart(canvas);`), [
      "jquery.js",
      "bootstrap.js",
      "Chart.js",
    ]);
  });
});

QUnit.module("templates", () => {
  QUnit.test("a primary child copies its parent as it stands at that point", async (assert) => {
    const add = (tag) => `<xpath expr="p"><${tag}/></xpath>`;
    const { templates, codes } = await resourcesOf({
      "x/__manifest__.py": backend("x"),
      "x/static/src/a.xml": `<odoo><t t-inherit="x.Base">${add("i")}</t></odoo>`,
      "x/static/src/b.xml": `<t t-name="x.Base"><p/></t>`,
      "x/static/src/c.xml": `<template><t t-name="x.Child" t-inherit="x.Base">${add("b")}</t></template>`,
      "x/static/src/d.xml": `<templates><t t-name="x.Late" t-inherit="x.Base" t-inherit-mode="extension">${add("u")}</t></templates>`,
      "x/static/src/empty.xml": "",
    });
    assert.strictEqual(templates.get("x.Base"), `<t t-name="x.Base"><p><i/><u/></p></t>`);
    assert.strictEqual(templates.get("x.Child"), `<t t-name="x.Child"><p><i/><b/></p></t>`);
    assert.deepEqual(codes, []);
  });

  QUnit.test(
    "an unlisted file is picked up beside its script or when code names it, and else stays out",
    async (assert) => {
      const { templates } = await resourcesOf({
        "x/__manifest__.py": manifest(`"web.assets_backend": ["x/static/src/card.js"]`),
        "x/static/src/card.js": `export const name = "x.Named";`,
        "x/static/src/card.xml": `<t t-name="x.Beside"/>`,
        "x/static/src/other.xml": `<t t-name="x.Named"/>`,
        "x/static/src/dead.xml": `<t t-name="x.Dead"/>`,
      });
      assert.deepEqual(
        [...templates.keys()].filter((name) => name.startsWith("x.")),
        ["x.Beside", "x.Named"],
      );
    },
  );
});

QUnit.module("styles", () => {
  QUnit.test(
    "a sheet sees Bootstrap, the primary variables and earlier addons' definitions",
    async (assert) => {
      const { css, codes } = await resourcesOf({
        "x/__manifest__.py": manifest(
          `"web._assets_primary_variables": [("prepend", "x/static/brand.scss")], "web.assets_backend": ["x/static/src/*"]`,
        ),
        "x/static/brand.scss": "$o-brand-primary: #123456;",
        "x/static/src/a.scss": "$gap: 3px;\n@mixin spaced { gap: $gap; }\n.x { top: 0; }",
        "y/__manifest__.py": backend("y", `"x"`),
        "y/static/src/b.scss": `@import "../part"; .y { @include spaced; color: $primary; @include media-breakpoint-up(md) { background: url(../img/a.png); } }`,
        "y/static/_part.scss": Buffer.from(`\uFEFF.é { top: 1px; }`, "utf16le"),
      });
      assert.strictEqual(
        css("y"),
        ".é{top:1px}.y{gap:3px;color:#123456}@media(min-width: 768px){.y{background:url(../../y/static/img/a.png)}}",
      );
      assert.deepEqual(
        [
          css("x"),
          css("web").includes("--bs-primary: #123456") || css("web").includes("--primary: #123456"),
          codes,
        ],
        [".x{top:0}", true, []],
      );
    },
  );

  QUnit.test("a broken file costs itself, and an unknown variable one declaration", async (assert) => {
    const { css, codes } = await resourcesOf({
      "x/__manifest__.py": backend("x"),
      "x/static/src/a.scss": ".a { top: 0",
      "x/static/src/b.scss": ".b { top: 0; left: $nowhere; }",
    });
    assert.deepEqual([css("x"), codes], [".b{top:0}", ["style_error", "style_unknown_name"]]);
  });

  QUnit.test(
    "a helper that breaks the client's sheets costs itself, and not the addon's other files",
    async (assert) => {
      const { css, codes } = await resourcesOf({
        "x/__manifest__.py": manifest(
          `"web._assets_primary_variables": [("prepend", "x/static/brand.scss")], "web.assets_backend": ["x/static/src/*"]`,
        ),
        "x/static/brand.scss": "$o-brand-primary: 3px;",
        "x/static/src/a.scss": ".kept { @extend .btn-danger; }",
      });
      assert.deepEqual([css("web").includes(".kept"), codes], [true, ["style_error"]]);
    },
  );

  QUnit.test("@extend of an Odoo class that has no rule here costs nothing else", async (assert) => {
    const { css, codes } = await resourcesOf({
      "x/__manifest__.py": backend("x"),
      "x/static/src/a.scss": ".kept { @extend .o_no_such_rule; top: 0; }",
    });
    assert.deepEqual([css("web").includes(".kept{top:0}"), codes], [true, []]);
  });

  QUnit.test("@extend reaches Bootstrap's rules", async (assert) => {
    const { css } = await resourcesOf({
      "x/__manifest__.py": backend("x"),
      "x/static/src/a.scss": ".alarm { @extend .btn-danger; }",
    });
    assert.true(css("web").includes(".btn-danger,.alarm{"));
  });
});

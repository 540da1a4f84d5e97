import { readdirSync, readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import QUnit from "qunit";
import { findMistakes } from "../../tooling/commands/check";
import { catalogue } from "../../tooling/base/diagnostics/catalogue";
import { formatDiagnostic } from "../../tooling/base/output/format";
import { inPackage, toPosix } from "../../tooling/paths";
import { diagnosticsPage } from "../../scripts/diagnostics_page";
import { makeFolder, runTyto } from "../e2e/support";

// Each folder is named after a code. It holds an addon, and the lines that its one diagnostic must contain.
const SAMPLES = inPackage("tests", "tooling", "samples");

const FOUND_WHILE_RUNNING = readdirSync(inPackage("tests", "e2e", "samples"));

async function check(path, odoo?) {
  const { project, diagnostics } = await findMistakes({ paths: [path], mocks: [], odoo });
  return diagnostics.map((found) => toPosix(stripVTControlCharacters(formatDiagnostic(project, found))));
}

QUnit.module("diagnostics", () => {
  QUnit.test("every code has a sample", (assert) => {
    assert.deepEqual([...readdirSync(SAMPLES), ...FOUND_WHILE_RUNNING].sort(), Object.keys(catalogue).sort());
  });

  for (const code of readdirSync(SAMPLES)) {
    QUnit.test(code, async (assert) => {
      const printed = await check(`${SAMPLES}/${code}`, code.startsWith("not_") ? "18" : undefined);
      const expected = readFileSync(`${SAMPLES}/${code}/expected.txt`, "utf8").trim().split("\n");
      assert.deepEqual(
        [printed.length, expected.filter((line) => !printed[0]?.includes(line))],
        [1, []],
        printed.join("\n"),
      );
    });
  }

  QUnit.test("the page of diagnostics is current: npx tsx scripts/write_docs.ts", (assert) => {
    assert.strictEqual(readFileSync(inPackage("docs", "diagnostics.md"), "utf8"), diagnosticsPage());
  });

  QUnit.test(
    "members that come from a parent, a patch or a caller are known; an absent addon makes a warning",
    async (assert) => {
      const { root } = makeFolder({
        "shop/__manifest__.py": `{"depends": ["sale"], "assets": {"web.assets_backend": ["shop/static/src/*"]}}`,
        "shop/static/src/base.js": `export class Base extends owl.Component { setup() { this.state = {}; } }`,
        "shop/static/src/card.js": `import { patch } from "@web/core/utils/patch";
        import { useService } from "@web/core/utils/hooks";
        import { Base } from "./base";
        class Card extends Base {}
        Card.template = "shop.Card";
        patch(Card.prototype, { save() { this.isSaved = useService("sale_totals"); } });`,
        "shop/static/src/card.xml": `<templates>
        <t t-name="shop.Card"><t t-call="shop.Part"><t t-set="title" t-value="state.title"/></t></t>
        <t t-name="shop.Part"><b t-on-click="save" t-esc="title + isSaved"/></t></templates>`,
      });
      assert.deepEqual(
        (await check(root)).map((text) => /\w+\[\w+\]/.exec(text)[0]),
        ["warning[dependency_missing]", "warning[service_unknown]"],
      );
    },
  );

  QUnit.test("a variable that only some callers of a template set is no mistake", async (assert) => {
    const { root } = makeFolder({
      "shop/__manifest__.py": `{"assets": {"web.assets_backend": ["shop/static/src/*"]}}`,
      "shop/static/src/card.js": `export class Card extends owl.Component { static template = "shop.Card"; }`,
      "shop/static/src/card.xml": `<templates>
        <t t-name="shop.Card"><t t-call="shop.Part"/><t t-call="shop.Part"><t t-set="size" t-value="1"/></t></t>
        <t t-name="shop.Part"><b t-att-class="size" t-att-id="colour"/></t></templates>`,
    });
    assert.deepEqual(
      (await check(root)).map((text) => text.split("\n")[0]),
      ["error[member_unknown]: Card has no member colour."],
    );
  });

  QUnit.test("a template that two bundles extend is checked in both forms", async (assert) => {
    const extension = (name) =>
      `<t t-inherit="shop.Card" t-inherit-mode="extension"><p position="inside"><b t-esc="this.${name}"/></p></t>`;
    const { root } = makeFolder({
      "shop/__manifest__.py": `{"assets": {"web.assets_backend": ["shop/static/src/card.*"],
        "shop.first": ["shop/static/src/first.xml"], "shop.second": ["shop/static/src/second.xml"]}}`,
      "shop/static/src/card.js": `import { loadBundle } from "@web/core/assets";
        export class Card extends owl.Component { static template = "shop.Card"; }
        loadBundle("shop.first").then(() => loadBundle("shop.second"));`,
      "shop/static/src/card.xml": `<t t-name="shop.Card"><p/></t>`,
      "shop/static/src/first.xml": extension("colour"),
      "shop/static/src/second.xml": extension("weight"),
    });
    assert.deepEqual(
      (await check(root)).map((text) => text.split("\n")[0]),
      ["colour", "weight"].map((name) => `error[member_unknown]: Card has no member ${name}.`),
    );
  });

  QUnit.test("hundreds of lines of Python comments are no mistake", async (assert) => {
    const { root } = makeFolder({
      "shop/__manifest__.py": "{}",
      "shop/__init__.py": `def total():\n${"    amount = 1\n".repeat(200)}${"# amount = 2\n".repeat(400)}rate = 3\n`,
    });
    assert.deepEqual(await check(root), []);
  });

  QUnit.test("--odoo 17 names each idiom that only Tyto has, and what only 18 has", async (assert) => {
    const { root } = makeFolder({
      "shop/__manifest__.py": `{"assets": {"web.assets_backend": ["shop/static/src/card.js"]}}`,
      "shop/static/src/card.js": `import { Component, computed } from "@odoo/owl";
        import { rpc } from "@web/core/network/rpc";
        export class Card extends Component {
          static template = "shop.Card";
          static props = { size: { type: Number, default: 1 } };
          catchError() { this.action.back(); this.orm.create("res.partner", { name: this.el.id }); }
          pick() { this.action.doAction({ res_model: "res.partner" }); return [rpc, computed, this.env.qweb]; }
        }`,
      "shop/static/src/card.xml": `<p t-name="shop.Card" t-on-keyup.enter="() => pick()" t-on-click.once="pick" t-raw="props.size"/>`,
    });
    const printed = (await check(root, "17")).join("");
    const named = [
      "computed",
      "rpc from",
      "without a header",
      "A default in",
      "catchError",
      "action.back",
      "orm.create",
      "component.el",
      "without views",
      "env.qweb",
      "no bundle lists",
      ".enter",
      ".once",
      "t-raw",
      "pick() with no this",
    ];
    assert.deepEqual(
      named.filter(
        (what) => !printed.split("\n").some((line) => line.includes("error[not_") && line.includes(what)),
      ),
      [],
    );
  });

  QUnit.test("--json gives editors the same findings", async (assert) => {
    const { status, output } = await runTyto(["check", "--json"], { cwd: `${SAMPLES}/script_syntax` });
    const { format, errors, diagnostics } = JSON.parse(output);
    const [{ code, file, line, column }] = diagnostics;
    assert.deepEqual(
      [status, format, errors, code, toPosix(file), line, column],
      [1, 1, 1, "script_syntax", "sample/static/src/a.js", 1, 18],
    );
  });
});

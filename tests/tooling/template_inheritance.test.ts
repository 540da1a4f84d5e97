import QUnit from "qunit";
import { loadProject } from "../../tooling/stages/addons/project";
import { resolveBundle } from "../../tooling/stages/assets/bundle";
import { buildTemplates } from "../../tooling/stages/templates/inherit";
import { serializeTemplate } from "../../tooling/stages/templates/serialize";
import { makeFolder } from "../e2e/support";

function build(xml) {
  const folder = makeFolder({
    "shop/__manifest__.py": `{"assets": {"shop.all": ["shop/static/src/a.xml"]}}`,
    "shop/static/src/a.xml": `<templates>${xml}</templates>`,
  });
  const found = [];
  const report = (diagnostic) => found.push(diagnostic);
  const project = loadProject({ paths: [folder.root] }, report);
  const templates = buildTemplates(project, resolveBundle(project, ["shop.all"], report).files, report);
  return { found, xmlOf: (name) => serializeTemplate(templates.get(name), false) };
}

const child = (name, parent, specs = "") =>
  `<t t-name="${name}" t-inherit="${parent}" t-inherit-mode="primary">${specs}</t>`;
const extension = (parent, specs) => `<t t-inherit="${parent}" t-inherit-mode="extension">${specs}</t>`;
const append = (content) => `<xpath expr="//p">${content}</xpath>`;
const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("");

QUnit.module("template inheritance", () => {
  QUnit.test("a primary child has its own root tag and attributes", (assert) => {
    const { xmlOf } = build(`<div t-name="a" class="old" id="kept"><p/></div>
      <div t-name="same" t-inherit="a" t-inherit-mode="primary" class="new"/>
      <span t-name="other" t-inherit="a" t-inherit-mode="primary" title="own"/>`);
    assert.strictEqual(xmlOf("same"), `<div t-name="same" class="new" id="kept"><p/></div>`);
    assert.strictEqual(xmlOf("other"), `<span t-name="other" title="own"><p/></span>`);
  });

  QUnit.test.each(
    "a condition is joined as written",
    [
      [`add="c" separator=" and "`, "a or b and c"],
      [`add="c" separator=" || "`, "a or b || c"],
      [`remove="b" add="color" separator=" or "`, "a or color"],
    ],
    (assert, [change, expected]) => {
      const spec = `<p position="attributes"><attribute name="t-if" ${change}/></p>`;
      const { xmlOf } = build(`<t t-name="a"><p t-if="a or b"/></t>${extension("a", spec)}`);
      assert.strictEqual(xmlOf("a"), `<t t-name="a"><p t-if="${expected}"/></t>`);
    },
  );

  QUnit.test("a child has the earlier extensions of every ancestor, and no later one", (assert) => {
    const { xmlOf } = build(
      `<t t-name="a"><p/></t>` +
        child("b", "a", append("b")) +
        child("early", "b") +
        extension("a", append("1")) +
        child("late", "b") +
        extension("b", append("2")),
    );
    const texts = ["a", "b", "early", "late"].map((name) => xmlOf(name).replace(/<.*?>/g, ""));
    assert.deepEqual(texts, ["1", "b2", "b", "1b"]);
  });

  QUnit.test("a parent's mistake is reported once, however many children it has", (assert) => {
    const { found } = build(
      `<t t-name="a"/>${extension("a", append("x"))}${times(3, (index) => child(`c${index}`, "a"))}`,
    );
    assert.deepEqual(
      found.map(({ code }) => code),
      ["xpath_no_match"],
    );
  });

  QUnit.test("a chain of thousands builds, even when children come first", (assert) => {
    const { xmlOf, found } = build(
      `${times(6000, (index) => child(`c${index}`, `c${index + 1}`))}<t t-name="c6000"><p/></t>`,
    );
    assert.deepEqual([xmlOf("c0"), found], [`<t t-name="c0"><p/></t>`, []]);
  });

  QUnit.test("a chain that grows without end is cut at the limit", (assert) => {
    const links = times(3000, (index) => child(`c${index + 1}`, `c${index}`, append("<i/>")));
    const { xmlOf, found } = build(`<t t-name="c0"><p/></t>${links}<t t-name="last"/>`);
    assert.strictEqual(found.length, 1);
    assert.true(found[0].message.includes("more than 200000 elements"), found[0].message);
    assert.strictEqual(xmlOf("last"), `<t t-name="last"/>`);
  });
});

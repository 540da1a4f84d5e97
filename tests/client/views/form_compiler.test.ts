import QUnit from "qunit";
import { parseXML } from "@web/core/utils/xml";
import { FormCompiler, formCompilers } from "@web/views/form/form_compiler";
import { makeSeparator } from "@web/views/view_compiler";

QUnit.module("views: compiling a form");

const compile = (inside, params) =>
  new FormCompiler({ form: parseXML(`<form>${inside}</form>`) }).compile("form", params);
const attributesOf = (root, selector, name) =>
  [...root.querySelectorAll(selector)].map((node) => node.getAttribute(name));

QUnit.test("what comes before the sheet shares its background, and what comes after does not", (assert) => {
  const form = compile(`<header/><sheet><p/></sheet><aside/>`);
  assert.deepEqual(attributesOf(form, ".o_form_sheet_bg > *", "class"), ["o_form_statusbar", "o_form_sheet"]);
  assert.ok(form.querySelector(".o_form_renderer > aside"));
  assert.notOk(form.querySelector(".o_form_nosheet"));
  assert.ok(compile(`<p/>`).querySelector(".o_form_nosheet"));
});

QUnit.test("a node that is always invisible is left out, and one that may be gets a condition", (assert) => {
  const form = compile(
    `<p id="a" invisible="1"/><p id="b" invisible="0"/><p id="c" invisible="name == 'Hoot'"/>`,
  );
  assert.deepEqual(attributesOf(form, "p", "id"), ["b", "c"]);
  const [never, sometimes] = attributesOf(form, "p", "t-if");
  assert.strictEqual(never, null);
  assert.true(sometimes.includes(`"name == 'Hoot'"`));
});

QUnit.test("an arch's own directives are dropped", (assert) => {
  const paragraph = compile(`<p class="lead" t-esc="1 + 1" t-on-click="hoot"/>`).querySelector("p");
  assert.deepEqual(paragraph.getAttributeNames(), ["class"]);
});

QUnit.test("a header puts its buttons before its status", (assert) => {
  const form = compile(`<header><field name="state"/><button name="hoot" type="object"/></header>`);
  const parts = [...form.querySelector(".o_form_statusbar").children];
  assert.deepEqual(
    parts.map(({ tagName }) => tagName),
    ["StatusBarButtons", "Field"],
  );
  assert.deepEqual(JSON.parse(parts[0].firstElementChild.getAttribute("clickParams")), {
    name: "hoot",
    type: "object",
  });
});

QUnit.test("a group gives each field a label, unless it has nolabel", (assert) => {
  const form = compile(`<group><group><field name="name"/><field name="ring" nolabel="1"/></group></group>`);
  assert.deepEqual(attributesOf(form, ".o_group > .o_inner_group .o_wrap_label > *", "fieldName"), [
    '"name"',
  ]);
  assert.deepEqual(attributesOf(form, ".o_wrap_input > *", "name"), ['"name"', '"ring"']);
});

QUnit.test("a label belongs to the next visible field of its name", (assert) => {
  const form = compile(`
    <field name="name" field_id="name_0"/><label for="name"/>
    <field name="name" field_id="name_1" invisible="1"/><field name="name" field_id="name_2"/>
    <label for="nothing" string="Plain"/>`);
  assert.deepEqual(attributesOf(form, "FormLabel", "id"), ['"name_2"']);
  assert.strictEqual(form.querySelector("label").textContent, "Plain");
});

QUnit.test(
  "a notebook has a slot for each page that can show, and opens on the one with autofocus",
  (assert) => {
    const form = compile(
      `<notebook><page string="A"/><page string="B" invisible="1"/><page name="c" autofocus="autofocus"/></notebook>`,
    );
    assert.deepEqual(attributesOf(form, "Notebook > t", "title"), ['"A"', '"c"']);
    const slots = attributesOf(form, "Notebook > t", "t-set-slot");
    assert.deepEqual(attributesOf(form, "Notebook", "defaultPage"), [JSON.stringify(slots[1])]);
  },
);

QUnit.test("a footer is hidden in a dialog, unless it is compiled to be shown apart", (assert) => {
  assert.deepEqual(attributesOf(compile(`<footer/>`), "footer", "t-if"), ["!__comp__.env.inDialog"]);
  assert.deepEqual(attributesOf(compile(`<footer/>`, { isDetached: true }), "footer", "t-if"), [null]);
});

QUnit.test("an addon's compiler wins over the form's own, and keeps the node's class", (assert) => {
  formCompilers.add("hoot", { selector: "separator", fn: () => makeSeparator("Hoot") });
  assert.strictEqual(
    compile(`<separator string="Quiet" class="loud"/>`).querySelector(".loud").textContent,
    "Hoot",
  );
});

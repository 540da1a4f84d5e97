import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { registry } from "@web/core/registry";

QUnit.module("views: field widgets");

const FIELDS = {
  name: { type: "char" },
  text: { type: "text" },
  html: { type: "html" },
  json: { type: "json" },
  integer: { type: "integer" },
  float: { type: "float" },
  boolean: { type: "boolean" },
  date: { type: "date" },
  until: { type: "date" },
  datetime: { type: "datetime" },
  binary: { type: "binary" },
  selection: {
    type: "selection",
    selection: [
      ["low", "Low"],
      ["done", "Done"],
      ["blocked", "Blocked"],
    ],
  },
  reference: { type: "reference", selection: [["res.partner", "Contact"]] },
  many2one: { type: "many2one", relation: "res.company" },
  many2many: { type: "many2many", relation: "res.company" },
};

const RECORD = {
  id: 1,
  name: "Ada",
  integer: 3,
  float: 1.5,
  date: "2024-05-06",
  selection: "low",
  many2one: 1,
  reference: "res.partner,1",
};

async function show(fields, attributes = "") {
  t.useMock({ models: { thing: { fields: FIELDS, records: [RECORD] } } });
  await t.mountView({
    type: "form",
    resModel: "thing",
    resId: 1,
    arch: `<form ${attributes}>${fields}</form>`,
  });
}

const stored = (name) => t.model("thing").browse(1).read([name])[0][name];

const everyWidget = () =>
  registry
    .category("fields")
    .getEntries()
    .map(([widget, { supportedTypes }]) => [
      widget,
      supportedTypes[0] === "char" ? "name" : supportedTypes.find((type) => FIELDS[type]),
    ])
    .filter(([widget, name]) => name && !widget.includes(".") && widget !== "domain");

for (const attributes of ["", 'edit="0"']) {
  QUnit.test(`every widget renders in a form ${attributes}`, async (assert) => {
    const widgets = everyWidget();
    await show(
      widgets.map(([widget, name]) => `<field name="${name}" widget="${widget}"/>`).join(""),
      attributes,
    );
    assert.true(widgets.length > 45);
    assert.deepEqual(
      widgets.filter(([widget]) => !t.findAll(`.o_field_${widget}`).length),
      [],
    );
  });
}

const EDITS = [
  ["percentage", "float", () => t.type("input", "25%"), 0.25],
  ["float_time", "float", () => t.type("input", "2:45"), 2.75],
  ["text", "text", () => t.type("textarea", "two words"), "two words"],
  ["radio", "selection", () => t.click("[data-value=done]"), "done"],
  ["selection_badge", "selection", () => t.click(".o_selection_badge.active"), false],
  ["selection", "many2one", () => t.select("select", "false"), false],
  ["many2many_checkboxes", "many2many", () => t.click(".o-checkbox:first input"), [1]],
  [
    "color_picker",
    "integer",
    () => t.click("button.o_colorlist_item").then(() => t.click(".o_colorlist_item_color_5")),
    5,
  ],
  ["float_toggle", "float", () => t.click("[name=float] button"), 0],
  ["boolean_icon", "boolean", () => t.click("[name=boolean] button"), true],
  ["reference", "reference", () => t.type("input", ""), false],
];

for (const [widget, name, edit, expected] of EDITS) {
  QUnit.test(`${widget} writes its value when the form is saved`, async (assert) => {
    await show(`<field name="${name}" widget="${widget}"/>`);
    await edit();
    await t.click(".o_form_button_save");
    assert.deepEqual(stored(name), expected);
  });
}

const CLICKS = [
  ["boolean_toggle", "boolean", ["input"], true],
  ["boolean_favorite", "boolean", [".o_favorite"], true],
  ["priority", "selection", [".o_priority_star:last"], "blocked"],
  ["state_selection", "selection", [".o_status", ".dropdown-item .o_status_green"], "done"],
];

for (const [widget, name, targets, expected] of CLICKS) {
  QUnit.test(`${widget} saves at a click`, async (assert) => {
    await show(`<field name="${name}" widget="${widget}"/>`);
    for (const target of targets) await t.click(target);
    assert.strictEqual(stored(name), expected);
  });
}

QUnit.test("a date range edits its other end", async (assert) => {
  await show(`<field name="date" widget="daterange" options="{'end_date_field': 'until'}"/>`);
  await t.type("[data-field=until]", "05/09/2024");
  await t.click(".o_form_button_save");
  assert.strictEqual(stored("until"), "2024-05-09");
});

QUnit.test("a many2many list links records through a dialog", async (assert) => {
  await show(`<field name="many2many"><list><field name="name"/></list></field>`);
  await t.click(".o_field_x2many_list_row_add a");
  await t.click(".modal .o_data_row:first .o_list_record_selector input");
  await t.click(".o_select_button");
  await t.click(".o_form_button_save");
  assert.deepEqual(stored("many2many"), [1]);
  await t.click("button[name=delete]");
  await t.click(".o_form_button_save");
  assert.deepEqual(stored("many2many"), []);
});

QUnit.test("an x2many shows as cards, with a form of its own", async (assert) => {
  const kanban = `<kanban><templates><t t-name="card"><field name="name"/></t></templates></kanban>`;
  await show(
    `<field name="many2many" widget="one2many" mode="kanban">${kanban}<form><field name="name"/></form></field>`,
  );
  await t.click(".o-kanban-button-new");
  await t.type(".modal [name=name] input", "Branch");
  await t.click(".modal .o_form_button_save");
  assert.strictEqual(t.text(".o_kanban_record:first"), "Branch");
  await t.click(".o_form_button_save");
  assert.strictEqual(t.model("res.company").browse(stored("many2many")).name, "Branch");
});

QUnit.test("checkboxes follow a domain that reads the record", async (assert) => {
  await show(
    `<field name="boolean"/><field name="many2many" widget="many2many_checkboxes" domain="[('id', '=', boolean and 1)]"/>`,
  );
  assert.deepEqual(t.findAll("[name=many2many] input"), []);
  await t.click("[name=boolean] input");
  assert.strictEqual(t.findAll("[name=many2many] input").length, 1);
});

QUnit.test("a copy button puts the value on the clipboard", async (assert) => {
  t.patch(navigator.clipboard, { writeText: async (text) => assert.step(text) });
  await show(`<field name="name" widget="CopyClipboardChar"/>`);
  await t.type("input", "Bo");
  await t.click(".o_clipboard_button");
  assert.verifySteps(["Bo"]);
  assert.strictEqual(t.text(".o_clipboard_button"), "Copied");
});

QUnit.test("a documentation link leads to Odoo's manual, or to its own address", async (assert) => {
  const link = (path) => `<widget name="documentation_link" path="${path}" label="Read"/>`;
  await show(link("/applications.html") + link("https://example.com/owls"));
  assert.deepEqual(
    t.findAll(".o_doc_link").map(({ href }) => href),
    ["https://www.odoo.com/documentation/18.0/applications.html", "https://example.com/owls"],
  );
});

QUnit.test("stat buttons that do not fit go into a menu", async (assert) => {
  t.onCall("b9", () => false);
  const buttons = Array.from(
    { length: 10 },
    (_, i) =>
      `<button class="oe_stat_button" type="object" name="b${i}" string="B${i}" invisible="integer == ${i}"/>`,
  );
  await show(`<field name="integer"/><div name="button_box">${buttons.join("")}</div>`);
  assert.deepEqual(t.findAll("[name=b9]"), []);
  await t.click(".o_button_more");
  assert.strictEqual(t.findAll(".oe_stat_button").length, 9);
  await t.click("[name=b9]");
  assert.strictEqual(t.calls("b9").length, 1);
});

QUnit.test("pictures and pages show their value, and a page's scripts are off", async (assert) => {
  await show(
    `<field name="name" widget="image_url"/><field name="name" widget="iframe_wrapper"/><field name="float" widget="percentpie"/>`,
  );
  assert.strictEqual(t.find(".o_field_image_url img").getAttribute("src"), "Ada");
  assert.deepEqual([t.find("iframe").srcdoc, t.find("iframe").getAttribute("sandbox")], ["Ada", ""]);
  assert.strictEqual(t.text(".o_pie_value"), "1.5%");
});

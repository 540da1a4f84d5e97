import QUnit from "qunit";
import * as t from "tyto-web/testing";

QUnit.module("views: kanban columns");

const named = { name: { type: "char" }, sequence: { type: "integer" } };

async function show(attributes = "", inside = "") {
  t.useMock({
    models: {
      perch: {
        fields: named,
        order: "sequence, id",
        records: [
          { id: 1, name: "Barn" },
          { id: 2, name: "Oak" },
        ],
      },
      owl: {
        fields: {
          ...named,
          wings: { type: "integer" },
          perch_id: { type: "many2one", relation: "perch" },
          mood: {
            type: "selection",
            selection: [
              ["calm", "Calm"],
              ["done", "Fed"],
            ],
          },
        },
        records: [
          { id: 1, name: "Ada", perch_id: 1, mood: "calm" },
          { id: 2, name: "Bo", perch_id: 2 },
        ],
      },
    },
  });
  const card = `<templates><t t-name="card"><field name="name"/><field name="mood" widget="priority"/></t></templates>`;
  await t.mountView({
    type: "kanban",
    resModel: "owl",
    arch: `<kanban default_group_by="perch_id" ${attributes}>${inside}${card}</kanban>`,
  });
}

const titles = () => t.texts(".o_column_title");
const moveFirstColumn = () => t.drag(".o_column_title:first", ".o_column_quick_create");

QUnit.test("a column is added by its name", async (assert) => {
  await show();
  await t.click(".o_quick_create_folded");
  assert.strictEqual(document.activeElement, t.find(".o_column_quick_create input"));
  await t.type(".o_column_quick_create input", "Spire", { confirm: false });
  await t.click(".o_column_quick_create .o_kanban_add");
  assert.deepEqual(titles(), ["Barn", "Oak", "Spire"]);
  assert.strictEqual(t.model("perch").searchCount([["name", "=", "Spire"]]), 1);
});

QUnit.test("a column is renamed, and another deleted", async (assert) => {
  await show();
  await t.click(".o_kanban_config:first button");
  await t.click(".o_column_edit");
  await t.type(".modal [name=name] input", "Loft");
  await t.click(".modal .o_form_button_save");
  await t.click(".o_kanban_config:last button");
  await t.click(".o_column_delete");
  await t.click(".modal .btn-primary");
  assert.deepEqual(titles().sort(), ["Loft", "None"]);
});

QUnit.test("a dragged column is numbered anew", async (assert) => {
  await show();
  await moveFirstColumn();
  assert.deepEqual(titles(), ["Oak", "Barn"]);
  assert.deepEqual(t.model("perch").search([], { order: "sequence" }).ids, [2, 1]);
});

QUnit.test("a column goes back when the server refuses its move", async (assert) => {
  const errors = t.catchErrors();
  t.failCall("/web/dataset/resequence", "Not now.");
  await show();
  await moveFirstColumn();
  await t.waitUntil(() => errors.length);
  assert.deepEqual(titles(), ["Barn", "Oak"]);
});

QUnit.test("quick_create_view asks for its fields, and the column gives its own", async (assert) => {
  const arch = `<form><field name="name"/><field name="wings"/></form>`;
  const [id] = t.seed("ir.ui.view", [{ model: "owl", priority: 99, arch }]);
  t.seed("ir.model.data", [{ module: "nest", name: "quick", model: "ir.ui.view", res_id: id }]);
  await show(`quick_create_view="nest.quick"`);
  await t.click(".o_kanban_quick_add:last");
  await t.type(".o_kanban_quick_create [name=name] input", "Cy");
  await t.type(".o_kanban_quick_create [name=wings] input", "2");
  await t.click(".o_kanban_quick_create .o_kanban_add");
  assert.deepEqual(t.texts(".o_kanban_group:last .o_kanban_record"), ["Cy", "Bo"]);
  assert.strictEqual(
    t.model("owl").searchCount([
      ["wings", "=", 2],
      ["perch_id", "=", 2],
    ]),
    1,
  );
  assert.strictEqual(t.value(".o_kanban_quick_create [name=name] input"), "");
});

QUnit.test("the progress bar follows a value that a card saves", async (assert) => {
  await show("", `<progressbar field="mood" colors='{"done": "success"}'/>`);
  assert.deepEqual(t.findAll(".o_column_progress .bg-success"), []);
  await t.click(".o_priority_star:first");
  assert.strictEqual(t.findAll(".o_column_progress .bg-success").length, 1);
});

QUnit.module("views: kanban cards");

QUnit.test("a large picture in an aside, and a ribbon, stay inside the card", async (assert) => {
  t.useMock({ models: { owl: { fields: named, records: [{ id: 1, name: "Ada" }] } } });
  const picture = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='900' height='900'/%3E`;
  await t.mountView({
    type: "kanban",
    resModel: "owl",
    arch: `<kanban><templates><t t-name="card" class="flex-row">
      <widget name="web_ribbon" title="Fed"/>
      <aside class="o_kanban_aside_full"><img class="w-100 h-100" src="${picture}" alt=""/></aside>
      <main><field name="name"/></main></t></templates></kanban>`,
  });
  await t.getFixture().querySelector("aside img").decode();
  const [card, aside, ribbon] = [".o_kanban_record", "aside", ".ribbon"].map((selector) =>
    t.getFixture().querySelector(selector).getBoundingClientRect(),
  );
  assert.true(aside.width < card.width / 2, "the text keeps most of the card");
  assert.true(ribbon.bottom <= card.bottom, "the ribbon ends within it");
});

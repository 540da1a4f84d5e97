import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { ListRenderer } from "@web/views/list/list_renderer";

QUnit.module("views: list");

async function show(inside = "", props = {}) {
  const [parent_id] = t.seed("res.partner", [{ name: "Roost", is_company: true }]);
  t.seed("res.partner", [{ name: "Ada", city: "Barn", parent_id }]);
  const arch = `<list><field name="name"/><field name="city"/>${inside}</list>`;
  await t.mountView({
    type: "list",
    resModel: "res.partner",
    domain: [["city", "=", "Barn"]],
    arch,
    ...props,
  });
  return parent_id;
}

const widthOf = (name) => Math.round(t.find(`th[data-name=${name}]`).getBoundingClientRect().width);

QUnit.test("a column's edge is dragged, and no other column changes", async (assert) => {
  await show();
  const [name, city] = [widthOf("name"), widthOf("city")];
  await t.drag("th[data-name=name] .o_resize", "th[data-name=name]");
  assert.true(widthOf("name") < name * 0.6);
  assert.strictEqual(widthOf("city"), city);
});

QUnit.test("an addon chooses the columns' widths", async (assert) => {
  t.patch(ListRenderer.prototype, {
    computeColumnWidthsFromContent(allowed) {
      return super.computeColumnWidthsFromContent(allowed).with(1, 123);
    },
  });
  await show();
  assert.strictEqual(widthOf("name"), 123);
});

QUnit.test("an addon makes one cell span a row", async (assert) => {
  t.patch(ListRenderer.prototype, {
    getColumns(record) {
      return [{ ...super.getColumns(record)[0], colspan: 2 }];
    },
  });
  await show();
  assert.deepEqual(
    t.findAll(".o_data_cell").map((cell) => cell.colSpan),
    [2],
  );
});

QUnit.test("an open group has the buttons of its <groupby>, which act on its record", async (assert) => {
  t.onCall("wave", () => false);
  const buttons = `<button name="wave" type="object" string="Wave" invisible="not is_company"/><button name="nap" type="object" string="Nap" invisible="is_company"/>`;
  const id = await show(`<groupby name="parent_id"><field name="is_company"/>${buttons}</groupby>`, {
    groupBy: ["parent_id"],
  });
  assert.deepEqual(t.texts(".o_group_buttons button"), []);
  await t.click(".o_group_header");
  assert.deepEqual(t.texts(".o_group_buttons button"), ["Wave"]);
  await t.click(".o_group_buttons button");
  assert.deepEqual(t.calls("wave")[0].args, [[id]]);
});

QUnit.test(
  "a multi-edit asks once, though the input sends its change as the dialog opens",
  async (assert) => {
    const ids = t.seed("res.partner", [{ name: "Ada" }, { name: "Bo" }]);
    await t.mountView({
      type: "list",
      resModel: "res.partner",
      domain: [["id", "in", ids]],
      arch: `<list multi_edit="1"><field name="city"/></list>`,
    });
    await t.click("thead .o_list_record_selector input");
    await t.click(".o_data_cell:first");
    const input = t.find(".o_selected_row [name=city] input");
    input.value = "Barn";
    input.dispatchEvent(new Event("input"));
    input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    input.dispatchEvent(new Event("change"));
    await t.click(".modal .btn-primary");
    assert.deepEqual(t.findAll(".modal"), []);
    assert.deepEqual(t.texts(".o_data_cell"), ["Barn", "Barn"]);
  },
);

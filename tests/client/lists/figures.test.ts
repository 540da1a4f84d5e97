import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { defineOwls, footer, row, selectAll, showKanban, showList } from "./support";

QUnit.module("lists: figures");

const WEIGHT = `<field name="weight" sum="Total"/>`;
const headers = () =>
  t
    .findAll(".o_group_header")
    .map((header) => [...header.cells].map((cell) => cell.textContent.trim()).join(" "));

/** The lines of the CSV file that an action saves. */
async function savedCsv(act) {
  let file;
  t.patch(URL, { createObjectURL: (blob) => ((file = blob), "blob:none") });
  t.patch(HTMLAnchorElement.prototype, { click() {} });
  await act();
  await t.waitUntil(() => file);
  return (await file.text()).trim().split("\r\n");
}

QUnit.test("an edit updates the totals of its groups, at every level, and the footer", async (assert) => {
  defineOwls(3, (number) => ({ perch_id: number < 3 ? 1 : 2, mood: "calm" }));
  await showList(`editable="bottom"`, WEIGHT, { groupBy: ["perch_id", "mood"] });
  await t.click(".o_group_header:contains(Barn)");
  await t.click(".o_group_header:contains(Calm)");
  await t.click(`${row(1)} [name=weight]`);
  await t.type(".o_selected_row [name=weight] input", "100");
  await t.click(".o_list_button_save");
  assert.deepEqual([headers(), footer()], [["Barn (2) 102", "Calm (2) 102", "Oak (1) 3"], ["105"]]);
});

QUnit.test("a record that is given another group's value moves there", async (assert) => {
  defineOwls(2, () => ({ ring: "A" }));
  await showList(`editable="bottom" expand="1"`, `<field name="ring"/>${WEIGHT}`, { groupBy: ["ring"] });
  await t.click(`${row(1)} [name=ring]`);
  await t.type(".o_selected_row [name=ring] input", "B");
  await t.click(".o_list_button_save");
  assert.deepEqual(
    [headers(), t.texts("td[name=name]"), footer()],
    [["A (1) 2", "B (1) 1"], ["Owl 2"], ["3"]],
  );
});

QUnit.test("a record shown in two groups changes in both", async (assert) => {
  defineOwls(1, () => ({ habit_ids: [1, 2] }));
  await showList(`editable="bottom" expand="1"`, WEIGHT, { groupBy: ["habit_ids"] });
  await t.click("td[name=weight]:first");
  await t.type(".o_selected_row [name=weight] input", "7");
  await t.click(".o_list_button_save");
  assert.deepEqual([t.texts("td[name=weight]"), footer()], [["7", "7"], ["7"]]);
});

QUnit.test("with all selected, each kind of total is what one long page shows", async (assert) => {
  defineOwls(5, (number) => (number < 5 ? { rating: number, hours: number } : {}));
  const columns = `${WEIGHT}<field name="rating" avg="Mean"/><field name="hours" min="Least"/><field name="sequence" max="Most"/>`;
  await showList(`limit="2"`, columns);
  assert.deepEqual(footer(), ["3", "1.50", "1.00", "10"]);
  await selectAll();
  assert.deepEqual(footer(), ["15", "2.00", "0.00", "10"]);
});

QUnit.test("the average under groups is that of their averages, as in Odoo", async (assert) => {
  defineOwls(3, (number) => ({ perch_id: number < 3 ? 1 : 2, rating: number < 3 ? 1 : 4 }));
  await showList("", `<field name="rating" avg="Mean"/>`, { groupBy: ["perch_id"] });
  assert.deepEqual(footer(), ["2.50"]);
});

QUnit.test("amounts in different currencies have no total", async (assert) => {
  const currencies = t.seed("res.currency", [
    { name: "AAA", symbol: "a" },
    { name: "BBB", symbol: "b" },
  ]);
  defineOwls(3, (number) => ({ price: 5, currency_id: currencies[number < 3 ? 0 : 1] }));
  await showList(`limit="2"`, `<field name="currency_id"/><field name="price" sum="Total"/>`);
  assert.true(footer()[0].includes("10.00"));
  await selectAll();
  assert.deepEqual(footer(), ["—"]);
});

QUnit.test("an export writes dates, times and hours as the screen does", async (assert) => {
  defineOwls(1, () => ({ seen: "2024-01-15 20:30:00", hatched: "2020-03-04", hours: 1.5, weight: 1234 }));
  t.setTimeZone("Pacific/Auckland");
  await showList(
    "",
    `<field name="seen"/><field name="hatched"/><field name="hours" widget="float_time"/><field name="weight"/>`,
  );
  const [, line] = await savedCsv(async () => {
    await t.click(".o_cp_action_menus button");
    await t.click(".dropdown-item:contains(Export)");
  });
  assert.strictEqual(t.text("td[name=seen]"), "01/16/2024 09:30:00");
  assert.strictEqual(line, `"Owl 1","01/16/2024 09:30:00","03/04/2020","01:30",1234`);
});

QUnit.test("export_data gives a datetime in the context's time zone, as Odoo does", async (assert) => {
  defineOwls(1, () => ({ seen: "2024-01-15 20:30:00" }));
  await t.startEnv();
  const context = { tz: "Pacific/Auckland" };
  const { datas } = await t.getService("orm").call("owl", "export_data", [[1], ["seen"]], { context });
  assert.deepEqual(datas, [["2024-01-16 09:30:00"]]);
});

const HOURS = `<field name="hours" type="measure" widget="float_time"/>`;

QUnit.test("a pivot shows and saves a measure through its widget", async (assert) => {
  defineOwls(2, () => ({ hours: 0.75 }));
  await t.mountView({ type: "pivot", resModel: "owl", arch: `<pivot>${HOURS}</pivot>` });
  assert.deepEqual(t.texts(".o_pivot_cell_value"), ["01:30"]);
  assert.strictEqual((await savedCsv(() => t.click(".o_pivot_download")))[1], `"Total","01:30"`);
});

QUnit.test("a graph shows a measure through its widget", async (assert) => {
  defineOwls(2, () => ({ hours: 0.75 }));
  await t.mountView({ type: "graph", resModel: "owl", arch: `<graph>${HOURS}</graph>` });
  const canvas = await t.waitFor("canvas");
  assert.true(canvas.getAttribute("aria-label").endsWith("01:30"));
  assert.strictEqual(globalThis.Chart.getChart(canvas).scales.y.ticks[0].label, "00:00");
});

const BAR = `<progressbar field="mood" colors='{"calm": "success", "cross": "danger"}' sum_field="weight"/>`;
const moodOf = (number) => ({ perch_id: 1, mood: number < 3 ? "calm" : "cross" });

QUnit.test(
  "a filtered column totals the cards that it shows, and its label clears the filter",
  async (assert) => {
    defineOwls(4, moodOf);
    await showKanban(`default_group_by="perch_id"`, BAR);
    await t.click(".o_column_progress .bg-success");
    assert.deepEqual([t.text(".o_animated_number"), t.text(".o_column_filter")], ["3", "Only: Calm"]);
    await t.click(".o_column_filter");
    assert.deepEqual([t.text(".o_animated_number"), t.findAll(".o_kanban_record").length], ["10", 4]);
  },
);

QUnit.test("a column that is still filtered after a visit to a card is still marked", async (assert) => {
  defineOwls(4, moodOf);
  const arch = `<kanban default_group_by="perch_id">${BAR}<templates><t t-name="card"><field name="name"/></t></templates></kanban>`;
  t.seed("ir.ui.view", [{ name: "owls", model: "owl", type: "kanban", arch }]);
  await t.mountClient({ name: "Owls", res_model: "owl", view_mode: "kanban,form" });
  await t.click(".o_column_progress .bg-danger");
  await t.click(".o_kanban_record:first");
  await t.click(".o_back_button");
  assert.deepEqual(t.texts(".o_kanban_record"), ["Owl 3", "Owl 4"]);
  assert.deepEqual(
    [t.findAll(".progress-bar-striped.bg-danger").length, t.text(".o_animated_number")],
    [1, "7"],
  );
});

QUnit.test("a colour that is not set shows as a struck-out box", async (assert) => {
  defineOwls(2, (number) => ({ ring: number === 1 && "#ff0000" }));
  await showList("", `<field name="ring" widget="color"/>`);
  const [set, unset] = t.findAll("input[type=color]").map((input) => getComputedStyle(input));
  assert.deepEqual([set.backgroundImage, unset.borderTopWidth], ["none", "1px"]);
  assert.true(unset.backgroundImage.includes("gradient"));
});

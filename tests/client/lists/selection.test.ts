import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { session } from "@web/session";
import { defineOwls, footer, row, runAction, selectAll, showList } from "./support";

QUnit.module("lists: acting on a selection");

const selected = () => t.text(".o_list_selection_box b");
const WEIGHT = `<field name="weight" sum="Total"/>`;
const HABITS = `<field name="habit_ids" widget="many2many_tags"/>`;

QUnit.test("with groups on several pages, the question counts every record", async (assert) => {
  defineOwls(9, (number) => ({ ring: `R${number % 5}` }));
  await showList(`groups_limit="2"`, "", { groupBy: ["ring"] });
  await t.click(".o_group_header:first");
  await selectAll();
  await runAction("Delete");
  assert.true(t.text(".modal-body").startsWith("Delete these 9 records?"));
  await t.click(".modal .btn-primary");
  assert.strictEqual(t.model("owl").searchCount([]), 0);
});

QUnit.test("a record in two groups is counted, totalled and copied once", async (assert) => {
  defineOwls(3, (number) => ({ habit_ids: number < 3 ? [1, 2] : [3] }));
  await showList("", WEIGHT, { groupBy: ["habit_ids"] });
  assert.deepEqual(footer(), ["6"]);
  await t.click(".o_group_header:contains(Hoots)");
  await t.click(".o_group_header:contains(Dozes)");
  await t.click("thead .o_list_record_selector input");
  assert.deepEqual([selected(), t.text(".o_list_select_domain"), footer()], ["2", "Select all 3", ["3"]]);
  await runAction("Duplicate");
  assert.strictEqual(t.model("owl").searchCount([]), 5);
});

QUnit.test("with every group folded the box selects them all, and a group opens ticked", async (assert) => {
  defineOwls(4, (number) => ({ perch_id: 1 + (number % 2) }));
  await showList("", "", { groupBy: ["perch_id"] });
  await selectAll();
  await t.click(".o_group_header:first");
  assert.deepEqual([selected(), t.findAll(".o_data_row_selected").length], ["4", 2]);
  await t.click(".o_list_unselect_all");
  assert.deepEqual(t.findAll(".o_list_selection_box"), []);
});

QUnit.test("the answer acts on the records that the question counted", async (assert) => {
  defineOwls(5);
  await showList(`limit="2"`, "");
  await selectAll();
  t.seed("owl", [{ name: "Before the question" }]);
  await runAction("Archive");
  assert.strictEqual(t.text(".modal-body"), "Archive these 6 records?");
  const late = t.seed("owl", [{ name: "After the question" }]);
  await t.click(".modal .btn-primary");
  assert.deepEqual(t.model("owl").search([]).ids, late);
});

QUnit.test(
  "past the limit of a selection, the question and a warning say how many are taken",
  async (assert) => {
    defineOwls(5);
    t.patch(session, { active_ids_limit: 3 });
    await showList(`limit="2"`, "");
    await selectAll();
    await runAction("Delete");
    assert.true(t.text(".modal-body").startsWith("Delete these 3 records?"));
    assert.strictEqual(t.text(".o_notification"), "Only the first 3 of the 5 selected records are taken.");
  },
);

QUnit.test("a header button gets each selected record once", async (assert) => {
  defineOwls(2, () => ({ habit_ids: [1, 2] }));
  t.onCall("feed", () => false);
  const header = `<header><button name="feed" type="object" string="Feed"/></header>`;
  await showList(`expand="1"`, header, { groupBy: ["habit_ids"] });
  await selectAll();
  await t.click("button[name=feed]");
  assert.deepEqual(t.calls("feed")[0].args, [[1, 2]]);
});

QUnit.test("a tag is added to every ticked row, and taken from them, after a question", async (assert) => {
  defineOwls(4, (number) => ({ habit_ids: number === 2 ? [1] : [] }));
  await showList(`multi_edit="1"`, HABITS);
  for (const number of [1, 2, 3]) await t.click(`${row(number)} .o_list_record_selector`);
  await t.click(`${row(1)} [name=habit_ids]`);
  await t.type(".o_selected_row [name=habit_ids] input", "Dives", { confirm: false });
  await t.click(".o-autocomplete--dropdown-item:text(Dives)");
  assert.strictEqual(t.text(".modal-body"), `Change ${t.text("th[data-name=habit_ids]")} on 3 records?`);
  await t.click(".modal .btn-primary");
  const habits = () =>
    t
      .model("owl")
      .search([])
      .map((owl) => owl.habit_ids.ids);
  assert.deepEqual(habits(), [[3], [1, 3], [3], []]);
  assert.strictEqual(t.findAll(".o_tag:contains(Dives)").length, 3);

  await t.click(`${row(1)} td[name=habit_ids]`);
  await t.click(".o_selected_row .o_tag .o_delete");
  await t.click(".modal .btn-secondary");
  assert.deepEqual([habits(), t.findAll(".o_tag").length], [[[3], [1, 3], [3], []], 4]);
});

QUnit.test(
  "with all selected, rows whose cell is read-only are skipped, on other pages too",
  async (assert) => {
    defineOwls(6, (number) => ({ is_wild: number % 2 === 0 }));
    await showList(
      `multi_edit="1" limit="2"`,
      `<field name="is_wild"/><field name="weight" readonly="is_wild" sum="Total"/>`,
    );
    await selectAll();
    await t.click(`${row(1)} [name=weight]`);
    await t.type(".o_selected_row [name=weight] input", "100");
    assert.true(/on 3 records\? 3 others cannot/.test(t.text(".modal-body")));
    await t.click(".modal .btn-primary");
    assert.deepEqual(t.model("owl").search([]).mapped("weight"), [100, 2, 100, 4, 100, 6]);
    assert.deepEqual([t.texts("td[name=weight]"), footer()], [["100", "2"], ["312"]]);
  },
);

QUnit.test("a multi-edit that is refused is not saved on its own row later", async (assert) => {
  defineOwls(2);
  const errors = t.catchErrors();
  t.failCall("write", "Not now.");
  await showList(`multi_edit="1"`, WEIGHT);
  await selectAll();
  await t.click(`${row(1)} [name=weight]`);
  await t.type(".o_selected_row [name=weight] input", "100");
  await t.click(".modal .btn-primary");
  await t.waitUntil(() => errors.length);
  await t.settle();
  assert.deepEqual(
    [t.texts("td[name=weight]"), t.findAll(".o_selected_row"), t.calls("web_save")],
    [["1", "2"], [], []],
  );
});

QUnit.test("two clicks in one frame add one row, and make one copy", async (assert) => {
  defineOwls(1);
  await showList(`editable="bottom"`, "");
  const clickTwice = async (target) => {
    const element = t.find(target);
    element.click();
    element.click();
    await t.settle();
  };
  await clickTwice(".o_list_button_add");
  assert.deepEqual([t.findAll(".o_data_row").length, t.calls("onchange").length], [2, 1]);
  await t.click(".o_list_button_discard");
  await selectAll();
  for (const item of ["Duplicate", "Delete"]) {
    if (item === "Delete") await selectAll();
    await t.click(".o_list_selection_container .o_cp_action_menus button");
    await clickTwice(`.dropdown-item:text(${item})`);
  }
  assert.deepEqual([t.model("owl").searchCount([]), t.findAll(".modal").length], [2, 1]);
});

QUnit.test("records that an edit takes out of the search stay the selection", async (assert) => {
  defineOwls(4, (number) => ({ ring: number < 4 ? "old" : "other" }));
  await showList(`multi_edit="1" limit="2"`, `<field name="ring"/>${WEIGHT}`, {
    domain: [["ring", "=", "old"]],
  });
  await selectAll();
  await t.click(`${row(1)} [name=ring]`);
  await t.type(".o_selected_row [name=ring] input", "new");
  await t.click(".modal .btn-primary");
  assert.deepEqual([selected(), footer()], ["3", ["6"]]);
  await runAction("Delete");
  await t.click(".modal .btn-primary");
  assert.deepEqual(t.model("owl").search([]).ids, [4]);
});

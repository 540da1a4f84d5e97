import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { dblclick, click } from "@web/../tests/support/pointer";
import { FormController } from "@web/views/form/form_controller";
import {
  cell,
  DIALOG_LINES,
  head,
  keys,
  order,
  orderForm,
  save,
  showOrder,
  stored,
  useNetwork,
  useShop,
  write,
} from "./support";

QUnit.module("editing: saving", { beforeEach: () => useShop() });

async function addLine(name) {
  await t.click(".o_field_x2many_list_row_add a");
  await keys(name);
}

QUnit.test("a save that was answered leaves no doubt for the next, or for Discard", async (assert) => {
  t.catchErrors();
  const network = useNetwork();
  await showOrder(orderForm(), false);
  await write(head("name"), "Third");
  network.next("web_save", "refused");
  await save();
  await t.click(".modal-footer button");
  await save();
  await write(head("note"), "later");
  await save();
  await write(head("note"), "dropped");
  await t.click(".o_form_button_cancel");
  assert.deepEqual(stored("shop.order", "note"), [false, false, "later"]);
  assert.deepEqual([t.calls("search_read"), t.calls("web_read")], [[], []]);
});

for (const fate of ["lost", "unsent"]) {
  QUnit.test(`a new record whose save is ${fate} is made once, with later edits`, async (assert) => {
    t.catchErrors();
    const network = useNetwork();
    // The orders that exist are not recent work of this user's.
    t.useClock(new Date(Date.now() + 60_000).toISOString().slice(0, 19).replace("T", " "));
    await showOrder(orderForm(), false);
    await write(head("name"), "Third");
    await addLine("Chalk");
    network.next("web_save", fate);
    await save();
    await write(head("note"), "later");
    await addLine("Slate");
    await save();
    assert.deepEqual(stored("shop.order", "note"), [false, false, "later"]);
    assert.deepEqual(order(3).line_ids.mapped("name"), ["Chalk", "Slate"]);
  });

  QUnit.test(`a new line whose save is ${fate} is made once`, async (assert) => {
    t.catchErrors();
    const network = useNetwork();
    await showOrder();
    await addLine("Chalk");
    network.next("web_save", fate);
    await save();
    await save();
    assert.deepEqual(stored("shop.line", "name"), ["Ink", "Pen", "Chalk"]);
    assert.deepEqual(t.texts(".o_data_cell[name=name]"), ["Ink", "Pen", "Chalk"]);
  });
}

QUnit.test("when the server changed what it was sent, saving again asks first", async (assert) => {
  t.catchErrors();
  const network = useNetwork();
  await showOrder(orderForm(), false);
  await write(head("name"), "Third");
  network.next("web_save", "lost");
  await save();
  order(3).name = "SO-3";
  await save();
  assert.true(t.text(".modal").includes("may have gone through"));
  await t.click(".modal-footer button:contains(Cancel)");
  assert.deepEqual([stored("shop.order", "id"), t.value(head("name"))], [[1, 2, 3], "Third"]);
});

QUnit.test("an onchange that was lost is asked again before the save", async (assert) => {
  t.catchErrors();
  const network = useNetwork();
  await showOrder();
  network.next("onchange", "lost");
  await t.type(head("name"), "Owl");
  await save();
  assert.strictEqual(order().code, "#Owl");
});

QUnit.test("saving a record that was deleted says so, and keeps the text", async (assert) => {
  t.catchErrors();
  await showOrder();
  await write(head("note"), "mine");
  order().unlink();
  await save();
  assert.true(t.text(".modal").includes("has been deleted"));
  assert.strictEqual(t.value(head("note")), "mine");
  assert.deepEqual(t.findAll(".o_form_status_indicator_buttons.invisible"), []);
});

QUnit.test("saving a line that was deleted says so, with its text", async (assert) => {
  await showOrder();
  await t.click(cell(0, "name"));
  await keys("Chalk");
  await t.click(head("note"));
  t.model("shop.line").browse(1).unlink();
  await save();
  assert.true(/deleted.*Chalk/.test(t.text(".o_notification")));
});

QUnit.test("a saved line is recomputed, also on the way back to its saved value", async (assert) => {
  await showOrder();
  await t.click(cell(0, "qty"));
  for (const [qty, amount, total] of [
    ["5", "10", "14"],
    ["1", "2", "6"],
  ]) {
    await t.type(".o_selected_row [name=qty] input", qty);
    assert.deepEqual([t.text(cell(0, "amount")), t.text(".head [name=total]")], [amount, total]);
  }
});

QUnit.test("a button in a line's dialog reloads the row", async (assert) => {
  await showOrder(orderForm(DIALOG_LINES));
  await t.click(cell(0, "name"));
  await t.click(".modal [name=bump]");
  assert.strictEqual(t.text(cell(0, "qty")), "2");
});

QUnit.test("a double click acts once, however fast the server is", async (assert) => {
  await showOrder(orderForm(DIALOG_LINES));
  await t.click("button[name=finish]");
  await t.click("button[name=finish]", { detail: 2 });
  assert.strictEqual(t.calls("finish").length, 1);
  await t.click(".o_field_x2many_list_row_add a");
  await write(".modal [name=name] input", "Chalk");
  await t.click(".modal .o_form_button_save_new");
  click(await t.waitFor(".modal .o_form_button_save_new"), { detail: 2 });
  await t.settle();
  await t.click(".modal .o_form_button_cancel");
  dblclick(t.find(".o_form_button_save"));
  await t.settle();
  assert.deepEqual([stored("shop.line", "name"), t.calls("web_save").length], [["Ink", "Pen", "Chalk"], 1]);
});

QUnit.test("save({ reload: false }) reads nothing back but its lines", async (assert) => {
  let record;
  t.patch(FormController.prototype, {
    save() {
      record = this.model.root;
      return record.save({ reload: false });
    },
  });
  await showOrder();
  order().price = 9;
  await write(head("note"), "mine");
  await save();
  assert.deepEqual(
    [t.calls("web_save")[0].kwargs.specification, record.dirty, t.value(head("price"))],
    [{}, false, "0.00"],
  );
  await addLine("Chalk");
  await save();
  await write(head("note"), "again");
  await save();
  assert.deepEqual([order().note, stored("shop.line", "name")], ["again", ["Ink", "Pen", "Chalk"]]);
});

QUnit.test("a date range cannot end before it starts", async (assert) => {
  await showOrder(
    `<form><field name="start" widget="daterange" options="{'end_date_field': 'end'}"/></form>`,
  );
  await t.type("[data-field=start]", "03/10/2024");
  await t.type("[data-field=end]", "03/01/2024");
  await save();
  assert.true(t.text(".o_notification").includes("ends before it starts"));
  assert.deepEqual([t.findAll(".o_field_invalid").length, t.calls("web_save")], [1, []]);
  await t.type("[data-field=end]", "03/12/2024");
  assert.deepEqual(t.findAll(".o_field_invalid"), []);
  await save();
  assert.strictEqual(order().end, "2024-03-12");
});

import fc from "fast-check";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { ConnectionLostError, rpc } from "@web/core/network/rpc";
import { renumbering } from "@web/model/relational_model/resequencing";
import { defineOwls, row, showKanban, showList, storedOrder } from "./support";

QUnit.module("lists: ordering");

const HANDLE = `<field name="sequence" widget="handle"/>`;

async function moveBy(target, key) {
  t.find(target).focus();
  await t.press(`alt+${key}`);
}

function cutConnectionFor(route) {
  t.patch(rpc, {
    _rpc(url, ...rest) {
      return url.includes(route) ? Promise.reject(new ConnectionLostError(url)) : super._rpc(url, ...rest);
    },
  });
}

QUnit.test("after any move, the stored numbers give the order on screen", (assert) => {
  // Null is a record without a number. It reads as zero, and sorts last.
  const sorted = (rows) => rows.toSorted((a, b) => (a.stored ?? 1e9) - (b.stored ?? 1e9) || a.id - b.id);
  const numbers = fc.array(fc.option(fc.integer({ min: -3, max: 6 })), { minLength: 2, maxLength: 9 });
  const property = fc.property(numbers, fc.nat(), fc.nat(), (drawn, from, to) => {
    const rows = sorted(drawn.map((stored, index) => ({ id: index + 1, stored, sequence: stored ?? 0 })));
    const { id } = rows[from % rows.length];
    const place = to % rows.length;
    const wanted = rows
      .map((one) => one.id)
      .filter((other) => other !== id)
      .toSpliced(place, 0, id);
    const { ids, offset } = renumbering(rows, {
      id,
      afterId: wanted[place - 1],
      beforeId: wanted[place + 1],
    });
    ids.forEach((written, index) => (rows.find((one) => one.id === written).stored = offset + index));
    return String(sorted(rows).map((one) => one.id)) === String(wanted);
  });
  assert.strictEqual(fc.check(property, { seed: 3, numRuns: 3000 }).counterexample, null);
});

QUnit.test("rows with numbers of their own are swapped, and no other is written", (assert) => {
  const rows = [1, 2, 3, 4].map((id) => ({ id, sequence: id }));
  assert.deepEqual(renumbering(rows, { id: 2, afterId: 3 }), { ids: [3, 2], offset: 2 });
});

QUnit.test("on a later page, two rows swap and the rest stay", async (assert) => {
  defineOwls(9);
  await showList(`limit="3"`, HANDLE);
  await t.click(".o_pager_next");
  await moveBy(row(5), "ArrowUp");
  assert.deepEqual(storedOrder(), [1, 2, 3, 5, 4, 6, 7, 8, 9]);
  await moveBy(row(4), "ArrowDown");
  assert.deepEqual(storedOrder(), [1, 2, 3, 5, 6, 4, 7, 8, 9]);
});

QUnit.test("in a column that shows only its first cards, the others stay behind them", async (assert) => {
  defineOwls(6, (number) => ({ perch_id: number < 6 ? 1 : 2 }));
  await showKanban(`default_group_by="perch_id" limit="2"`);
  await moveBy(".o_kanban_record:text(Owl 1)", "ArrowDown");
  await moveBy(".o_kanban_record:text(Owl 6)", "ArrowLeft");
  assert.deepEqual(storedOrder(), [6, 2, 1, 3, 4, 5]);
});

QUnit.test("a column moves among the perches that have no column", async (assert) => {
  defineOwls(2, (number) => ({ perch_id: number + 1 }));
  await showKanban(`default_group_by="perch_id"`);
  await t.drag(".o_column_title:first", ".o_column_quick_create");
  assert.deepEqual(storedOrder("perch"), [1, 3, 2]);
});

for (const [place, order] of [
  ["bottom", [1, 2, 3]],
  ["top", [3, 1, 2]],
]) {
  QUnit.test(`a row added at the ${place} is still there after a reload`, async (assert) => {
    defineOwls(2, (number) => ({ sequence: place === "top" ? number : number * 20 }));
    await showList(`editable="${place}"`, HANDLE);
    await t.click(".o_list_button_add");
    await t.type(".o_selected_row [name=name] input", "Chick");
    await t.click(".o_list_button_save");
    assert.deepEqual(storedOrder(), order);
  });
}

QUnit.test("a drag that the connection fails is undone, and the notice says so", async (assert) => {
  defineOwls(2, (number) => ({ perch_id: number }));
  t.catchErrors();
  await showKanban(`default_group_by="perch_id"`);
  cutConnectionFor("web_save");
  await moveBy(".o_kanban_record:text(Owl 1)", "ArrowRight");
  assert.true((await t.waitFor(".o_notification")).textContent.includes("has been undone"));
  assert.deepEqual(t.texts(".o_kanban_group:first .o_kanban_record"), ["Owl 1"]);
});

QUnit.test("so is that of a row", async (assert) => {
  defineOwls(2);
  t.catchErrors();
  await showList("", HANDLE);
  cutConnectionFor("resequence");
  await moveBy(row(1), "ArrowDown");
  assert.true((await t.waitFor(".o_notification")).textContent.includes("has been undone"));
  assert.deepEqual(t.texts("td[name=name]"), ["Owl 1", "Owl 2"]);
});

QUnit.test("a row added under a page comes before the next page's rows", async (assert) => {
  defineOwls(4);
  await showList(`editable="bottom" limit="2"`, HANDLE);
  await t.click(".o_list_button_add");
  await t.type(".o_selected_row [name=name] input", "Chick");
  await t.click(".o_list_button_save");
  assert.deepEqual(storedOrder(), [1, 2, 5, 3, 4]);
});

QUnit.test("so is a click on a row's toggle", async (assert) => {
  defineOwls(1);
  t.catchErrors();
  await showList("", `<field name="is_wild" widget="boolean_toggle"/>`);
  cutConnectionFor("web_save");
  await t.click("[name=is_wild] input");
  assert.true((await t.waitFor(".o_notification")).textContent.includes("has been undone"));
});

QUnit.test("so is the drag of a calendar's event", async (assert) => {
  defineOwls(1, () => ({ hatched: "2024-05-07" }));
  t.catchErrors();
  const arch = `<calendar date_start="hatched" mode="month"/>`;
  await t.mountView({
    type: "calendar",
    resModel: "owl",
    arch,
    context: { initial_date: "2024-05-08 00:00:00" },
  });
  await t.waitFor(".o_event");
  cutConnectionFor("call_kw");
  await t.drag(".o_event", `.fc-daygrid-day[data-date="2024-05-22"]`);
  assert.true((await t.waitFor(".o_notification")).textContent.includes("has been undone"));
  await t.settle();
  assert.strictEqual(t.findAll(`[data-date="2024-05-07"] .o_event`).length, 1);
});

async function showLines(attributes) {
  defineOwls(4, () => ({ perch_id: 1 }));
  const lines = `<list editable="bottom" ${attributes}>${HANDLE}<field name="name"/></list>`;
  await t.mountView({
    type: "form",
    resModel: "perch",
    resId: 1,
    arch: `<form><field name="owl_ids">${lines}</field></form>`,
  });
}

QUnit.test("on an x2many's later page, two lines swap", async (assert) => {
  await showLines(`limit="2"`);
  await t.click(".o_field_x2many .o_pager_next");
  await moveBy(row(4), "ArrowUp");
  await t.click(".o_form_button_save");
  assert.deepEqual(storedOrder(), [1, 2, 4, 3]);
});

QUnit.test("a line added under an x2many's first page comes before the second's", async (assert) => {
  await showLines(`limit="2"`);
  await t.click(".o_field_x2many_list_row_add a");
  await t.type(".o_selected_row [name=name] input", "Chick", { confirm: false });
  await t.click(".o_form_button_save");
  assert.deepEqual(storedOrder(), [1, 2, 5, 3, 4]);
});

QUnit.test("lines in falling order cannot be dragged", async (assert) => {
  await showLines(`default_order="sequence desc"`);
  assert.deepEqual([t.findAll(".o_data_row").length, t.findAll(".o_row_draggable")], [4, []]);
});

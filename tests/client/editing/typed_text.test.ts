import { Component, useRef, xml } from "@odoo/owl";
import QUnit from "qunit";
import { press } from "@odoo/hoot-dom";
import * as t from "tyto-web/testing";
import { CodeEditor } from "@web/core/code_editor/code_editor";
import { registry } from "@web/core/registry";
import { useBus } from "@web/core/utils/hooks";
import { FormController } from "@web/views/form/form_controller";
import {
  cell,
  DIALOG_LINES,
  head,
  keys,
  order,
  orderForm,
  save,
  showLines,
  showOrder,
  stored,
  useNetwork,
  useShop,
  write,
} from "./support";

QUnit.module("editing: typed text", { beforeEach: () => useShop() });

const open = (name) => `.o_selected_row [name=${name}] input`;
const showsSave = () => !t.findAll(".o_form_status_indicator_buttons.invisible").length;
const openOrder = (resId = 1) =>
  t
    .mountClient({
      type: "ir.actions.act_window",
      res_model: "shop.order",
      views: [
        [false, "list"],
        [false, "form"],
      ],
    })
    .then(() => t.click(`.o_data_row:eq(${resId - 1}) .o_data_cell`));

/** Only the form hears of it, since a real `beforeunload` would stop the tests' own backend. */
function watchUnload() {
  const controllers = [];
  t.patch(FormController.prototype, {
    setup() {
      super.setup();
      controllers.push(this);
    },
  });
  return () => {
    const event = new Event("beforeunload", { cancelable: true });
    controllers.at(-1).beforeUnload(event);
    return event;
  };
}

QUnit.test("Escape in a row drops what was typed", async (assert) => {
  await showLines();
  await t.click(cell(0, "qty"));
  await keys("999");
  await t.press("Escape");
  assert.deepEqual(
    [t.text(cell(0, "qty")), stored("shop.line", "qty"), t.calls("web_save")],
    ["1", [1, 2], []],
  );
});

QUnit.test("Escape in a line's dialog drops a committed value and a typed one", async (assert) => {
  await showOrder(orderForm(DIALOG_LINES));
  await t.click(cell(0, "name"));
  await t.type(".modal [name=name] input", "Chalk");
  await write(".modal [name=qty] input", "7");
  await t.press("Escape");
  assert.deepEqual(t.texts(".o_data_row:first .o_data_cell"), ["Ink", "1"]);
  assert.false(showsSave());
});

QUnit.test("text typed in a line during a slow save stays, and shows as unsaved", async (assert) => {
  const network = useNetwork();
  await showOrder();
  await t.click(cell(0, "qty"));
  await keys("5");
  network.isSlow = true;
  await save();
  await t.click(open("name"));
  await write(open("name"), "Quill");
  await network.recover();
  assert.deepEqual([t.value(open("name")), stored("shop.line", "qty"), showsSave()], ["Quill", [5, 2], true]);
  await save();
  assert.deepEqual(stored("shop.line", "name"), ["Quill", "Pen"]);
});

QUnit.test("a line opens at once while its owner is being saved", async (assert) => {
  const network = useNetwork();
  await showOrder();
  await write(head("note"), "a");
  network.isSlow = true;
  await save();
  await t.click(cell(1, "name"));
  await keys("Nib");
  assert.strictEqual(t.value(open("name")), "Nib");
  await network.recover();
  await save();
  assert.deepEqual(stored("shop.line", "name"), ["Ink", "Nib"]);
});

QUnit.test("a row of a list stays open with what is typed during its save", async (assert) => {
  const network = useNetwork();
  await showLines();
  await t.click(cell(0, "name"));
  await keys("Chalk");
  network.isSlow = true;
  await t.click(".o_list_button_save");
  await write(open("qty"), "8");
  await network.recover();
  assert.deepEqual([t.value(open("qty")), stored("shop.line", "name")], ["8", ["Chalk", "Pen"]]);
});

QUnit.test("text that does not parse outlives its tab, and can be discarded", async (assert) => {
  await showOrder();
  await t.click(cell(0, "qty"));
  await keys("abc");
  await t.click(".nav-link:contains(Story)");
  await t.click(".nav-link:contains(Lines)");
  assert.strictEqual(t.value(".o_field_invalid[name=qty] input"), "abc");
  assert.true(showsSave());
  await t.click(".o_form_button_cancel");
  assert.deepEqual([t.text(cell(0, "qty")), showsSave()], ["1", false]);
});

QUnit.test(
  "a save by its key sees text that does not parse, and text that a mask rewrote",
  async (assert) => {
    await showOrder();
    const saveByKey = async () => (await press(["alt", "s"]), t.settle());
    await t.click(head("price"));
    await keys("abc");
    await saveByKey();
    assert.true(t.value(".o_field_invalid[name=price] input").includes("abc"));
    await t.click(".o_form_button_cancel");

    await t.click(head("note"));
    await keys("quiet");
    document.activeElement.value = "LOUD";
    await saveByKey();
    assert.strictEqual(order().note, "LOUD");
  },
);

QUnit.test("text that does not parse, typed during a save, stays invalid", async (assert) => {
  const network = useNetwork();
  await showOrder();
  await write(head("note"), "a");
  network.isSlow = true;
  await save();
  await t.type(head("price"), "12,50");
  await network.recover();
  assert.strictEqual(t.value(".o_field_invalid[name=price] input"), "12,50");
});

QUnit.test("an onchange never overwrites text, even text that equals the old value", async (assert) => {
  const network = useNetwork();
  order().code = "mine";
  await showOrder();
  network.isSlow = true;
  await t.type(head("name"), "Owl");
  await t.type(head("code"), "mine");
  await network.recover();
  await save();
  assert.deepEqual([order().name, order().code], ["Owl", "mine"]);
});

QUnit.test("what is typed after Discard is kept", async (assert) => {
  const network = useNetwork();
  await showOrder();
  network.isSlow = true;
  await t.type(head("name"), "Owl");
  await t.click(".o_form_button_cancel");
  await t.type(head("note"), "later");
  await network.recover();
  assert.deepEqual([t.value(head("name")), t.value(head("note"))], ["First", "later"]);
});

QUnit.test("html is kept through a slow save, and dropped by Discard", async (assert) => {
  const network = useNetwork();
  const typeStory = (html) => {
    const editor = t.find("[name=story] [contenteditable]");
    editor.innerHTML = html;
    editor.dispatchEvent(new InputEvent("input", { bubbles: true }));
    return t.settle();
  };
  await showOrder();
  await t.click(".nav-link:contains(Story)");
  await typeStory("<p>Once</p>");
  network.isSlow = true;
  await save();
  await typeStory("<p>Once more</p>");
  await network.recover();
  assert.deepEqual([t.text("[name=story]"), order().story], ["Once more", "<p>Once</p>"]);
  await t.click(".o_form_button_cancel");
  assert.strictEqual(t.text("[name=story]"), "Once");
});

QUnit.test("what is typed while a button runs outlives the reload", async (assert) => {
  const network = useNetwork();
  await showOrder();
  network.isSlow = true;
  await t.click("button[name=finish]");
  await t.type(head("note"), "kept");
  await write(head("price"), "4");
  await network.recover();
  assert.deepEqual(
    [t.value(head("note")), t.value(head("price")), t.value("[name=state] select")],
    ["kept", "4", '"done"'],
  );
});

QUnit.test("what is typed while the pager loads is saved on its own record", async (assert) => {
  const network = useNetwork();
  await openOrder();
  network.isSlow = true;
  await t.click(".o_pager_next");
  await write(head("note"), "late");
  await network.recover();
  assert.deepEqual([t.value(head("name")), t.value(head("note"))], ["Second", ""]);
  assert.deepEqual(stored("shop.order", "note"), ["late", false]);
});

QUnit.test("what is typed while the next screen loads is saved", async (assert) => {
  const network = useNetwork();
  await openOrder();
  network.isSlow = true;
  await t.click(".o_back_button");
  await write(head("name"), "Late");
  await network.recover();
  await t.waitFor(".o_list_view");
  assert.strictEqual(order().name, "Late");
});

QUnit.test("leaving saves a line that is open in a dialog", async (assert) => {
  t.useMock({ models: { "shop.order": { views: { "form,dialog": orderForm(DIALOG_LINES) } } } });
  const viewId = t
    .model("ir.ui.view")
    .search([["model", "=", "shop.order"]], { order: "id desc", limit: 1 }).id;
  await t.mountClient({
    type: "ir.actions.act_window",
    res_model: "shop.order",
    res_id: 1,
    views: [[viewId, "form"]],
  });
  await t.click(".o_field_x2many_list_row_add a");
  await write(".modal [name=name] input", "Chalk");
  await t
    .getService("action")
    .doAction({ type: "ir.actions.act_window", res_model: "shop.line", views: [[false, "list"]] });
  assert.deepEqual(stored("shop.line", "name"), ["Ink", "Pen", "Chalk"]);
});

QUnit.test("a row that is typed in while its list loads again stays", async (assert) => {
  const network = useNetwork();
  await showLines();
  network.isSlow = true;
  await t.click("th[data-name=qty]");
  await t.click(cell(0, "name"));
  await keys("Chalk");
  await network.recover();
  assert.strictEqual(t.value(open("name")), "Chalk");
  await t.click(".o_list_button_save");
  assert.deepEqual(stored("shop.line", "name"), ["Chalk", "Pen"]);
});

QUnit.test("a closing page sends its text without waiting for an onchange, and only once", async (assert) => {
  const network = useNetwork();
  const closePage = watchUnload();
  await showOrder(orderForm(), false);
  network.isSlow = true;
  await write(head("name"), "Last words");
  const event = closePage();
  await t.settle();
  assert.true(event.defaultPrevented);
  assert.deepEqual(stored("shop.order", "name"), ["First", "Second", "Last words"]);
  await network.recover();
  assert.deepEqual([stored("shop.order", "code"), showsSave()], [[false, false, "#Last words"], false]);
});

QUnit.test("an addon's widget that uses Odoo's bus events is saved and discarded", async (assert) => {
  const heard = [];
  const closePage = watchUnload();
  class Own extends Component {
    static template = xml`<input t-ref="input" t-att-value="props.record.data.note" t-on-input="onInput"/>`;
    static props = ["*"];

    setup() {
      this.input = useRef("input");
      const { bus } = this.props.record.model;
      useBus(bus, "WILL_SAVE_URGENTLY", () => heard.push("urgent"));
      useBus(bus, "NEED_LOCAL_CHANGES", ({ detail }) => this.isDirty && detail.proms.push(this.commit()));
    }

    onInput() {
      this.isDirty = true;
      this.props.record.model.bus.trigger("FIELD_IS_DIRTY", true);
    }

    async commit() {
      this.isDirty = false;
      await this.props.record.update({ note: this.input.el.value });
      this.props.record.model.bus.trigger("FIELD_IS_DIRTY", false);
    }
  }
  registry.category("fields").add("own", { component: Own });
  await showOrder(`<form><div class="head"><field name="note" widget="own"/></div></form>`);
  await write(head("note"), "one");
  await save();
  await write(head("note"), "two");
  await t.click(".o_form_button_cancel");
  assert.deepEqual([order().note, showsSave()], ["one", false]);
  await write(head("note"), "three");
  closePage();
  await t.settle();
  assert.deepEqual([order().note, heard], ["three", ["urgent"]]);
});

QUnit.test("Escape drops the text of an addon's input that only knows `change`", async (assert) => {
  class Plain extends Component {
    static template = xml`<input t-att-value="props.record.data.name" t-on-blur="(ev) => props.record.update({ name: ev.target.value })"/>`;
    static props = ["*"];
  }
  registry.category("fields").add("plain", { component: Plain });
  await showLines(`<list editable="top"><field name="qty"/><field name="name" widget="plain"/></list>`);
  await t.click(cell(0, "qty"));
  await write(open("name"), "Chalk");
  await t.press("Escape");
  assert.deepEqual([stored("shop.line", "name"), t.findAll(".o_selected_row")], [["Ink", "Pen"], []]);
});

for (const [where, show, addButton, saveButton] of [
  ["a form", showOrder, ".o_field_x2many_list_row_add a", ".o_form_button_save"],
  ["a list", showLines, ".o_list_button_add", ".o_list_button_save"],
]) {
  QUnit.test(`lines typed ahead of a slow server in ${where} are separate lines`, async (assert) => {
    const network = useNetwork();
    await show();
    network.isSlow = true;
    await t.click(addButton);
    await keys("Mystery\t3\nNature\t4\nPoetry");
    await network.recover();
    await t.waitUntil(() => t.findAll(open("name"))[0]?.value === "Poetry", { timeout: 20_000 });
    await t.click(saveButton);
    assert.deepEqual(stored("shop.line", "name").slice(2), ["Mystery", "Nature", "Poetry"]);
    assert.deepEqual(stored("shop.line", "qty").slice(2), [3, 4, 0]);
  });
}

QUnit.test("a click on Save waits behind the lines that were typed ahead", async (assert) => {
  const network = useNetwork();
  await showOrder();
  await t.click(".o_field_x2many_list_row_add a");
  network.isSlow = true;
  await keys("Mystery\nNature\n");
  await save();
  await network.recover();
  await t.waitUntil(() => t.calls("web_save").length, { timeout: 20_000 });
  assert.deepEqual(stored("shop.line", "name").slice(2), ["Mystery", "Nature"]);
});

QUnit.test("a click on a list's Save waits behind the row that was typed ahead", async (assert) => {
  const network = useNetwork();
  await showLines();
  await t.click(".o_list_button_add");
  network.isSlow = true;
  await keys("Mystery\nNature");
  await t.click(".o_list_button_save");
  network.deliverOne();
  await t.waitForNone(".o_list_button_save");
  await network.recover();
  await t.waitUntil(() => t.calls("web_save").length === 2, { timeout: 20_000 });
  assert.deepEqual(stored("shop.line", "name").slice(2), ["Mystery", "Nature"]);
});

QUnit.test("what is typed ahead after a click on Discard is shown, and joins nothing", async (assert) => {
  const network = useNetwork();
  await showOrder();
  network.isSlow = true;
  await t.click(".o_field_x2many_list_row_add a");
  await keys("Mystery");
  t.find(".o_form_button_cancel").click();
  await t.click(head("note"));
  await keys("later\t");
  await network.recover();
  await t.waitForNone(".o_type_ahead", { timeout: 20_000 });
  assert.deepEqual([t.texts(".o_data_cell[name=name]"), t.value(head("note"))], [["Ink", "Pen"], ""]);
  assert.true((await t.waitFor(".o_notification")).textContent.includes("later"));
});

QUnit.test("text typed ahead of a row that is refused is shown, and joins nothing", async (assert) => {
  t.catchErrors();
  const network = useNetwork();
  await showLines();
  await t.click(cell(0, "name"));
  network.isSlow = true;
  network.next("web_save", "refused");
  await keys("Mystery\nNature");
  await network.recover();
  assert.strictEqual(t.value(open("name")), "Mystery");
  assert.true(t.text(".o_notification").includes("Nature"));
});

QUnit.test("a line that is clicked again while it waits to close stays open", async (assert) => {
  const network = useNetwork();
  await showOrder();
  await t.click(cell(0, "qty"));
  await keys("5");
  network.isSlow = true;
  await save();
  await t.click(open("name"));
  await network.recover();
  assert.strictEqual(document.activeElement, t.find(open("name")));
  assert.deepEqual(stored("shop.line", "qty"), [5, 2]);
});

QUnit.test("leaving asks before it closes a wizard that was typed in", async (assert) => {
  const action = { type: "ir.actions.act_window", res_model: "shop.order", views: [[false, "form"]] };
  await t.mountClient({ ...action, res_id: 1 });
  await t.getService("action").doAction({ ...action, target: "new" });
  await write(`.modal ${head("note")}`, "mine");
  void t.getService("action").doAction({ ...action, res_id: 2 });
  await t.click(".modal-footer button:contains(Stay here)");
  assert.strictEqual(t.value(`.modal ${head("note")}`), "mine");
});

QUnit.test("a code editor is not overwritten by its own earlier text", async (assert) => {
  class Code extends Component {
    static template = xml`<CodeEditor value="props.record.data.name" onChange="(name) => props.record.update({ name })"/>`;
    static components = { CodeEditor };
    static props = ["*"];
  }
  registry.category("fields").add("own_code", { component: Code });
  const network = useNetwork();
  await showOrder(`<form><field name="name" widget="own_code"/></form>`);
  network.isSlow = true;
  await write("textarea", "abc");
  assert.strictEqual(t.value("textarea"), "abc");
  await network.recover();
  await save();
  assert.strictEqual(order().name, "abc");
});

QUnit.test("a domain takes two edits during a slow save", async (assert) => {
  const network = useNetwork();
  order().rule = `["&", ("name", "=", "a"), ("note", "=", "b")]`;
  await showOrder(
    `<form><field name="note"/><field name="rule" widget="domain" options="{'model': 'shop.order'}"/></form>`,
  );
  const value = (index) => `[name=rule] input[aria-label=Value]:eq(${index})`;
  await t.waitFor(value(1), { timeout: 20_000 });
  await write("[name=note] input", "x");
  network.isSlow = true;
  await save();
  await t.type(value(0), "c");
  await t.type(value(1), "d");
  await network.recover();
  await save();
  assert.true(/"c".*"d"/.test(order().rule), order().rule);
});

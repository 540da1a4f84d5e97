import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { registry } from "@web/core/registry";
import { Record } from "@web/model/relational_model/record";
import { StaticList } from "@web/model/relational_model/static_list";
import { useOpenX2ManyRecord, useX2ManyCrud } from "@web/views/fields/relational_utils";
import { X2ManyField, x2ManyField } from "@web/views/fields/x2many/x2many_field";

QUnit.module("views: x2many");

const LINES = `<list editable="bottom"><field name="name"/><field name="customer" widget="boolean_toggle"/></list>`;

/** Shows a company with one contact, and gives ways to reach its record and its saved lines. */
async function show(inside = LINES, attributes = "") {
  const [resId] = t.seed("res.partner", [{ name: "Roost", child_ids: [[0, 0, { name: "Ada" }]] }]);
  let record;
  t.patch(X2ManyField.prototype, {
    setup() {
      super.setup();
      record = this.props.record;
    },
  });
  await t.mountView({
    type: "form",
    resModel: "res.partner",
    resId,
    arch: `<form><field name="child_ids" ${attributes}>${inside}</field></form>`,
  });
  const saved = (name = "name") =>
    t
      .model("res.partner")
      .search([["parent_id", "=", resId]], { order: "id" })
      .mapped(name);
  return { record, saved };
}

async function addLine(name) {
  await t.click(".o_field_x2many_list_row_add a");
  await t.type(".o_selected_row [name=name] input", name);
}

QUnit.test("a new line that is changed during its owner's save keeps the change", async (assert) => {
  const { saved } = await show();
  await addLine("Bo");
  const release = t.holdCall("web_save");
  await t.click(".o_form_button_save");
  await t.click(".o_data_row:last .o_boolean_toggle input");
  await release();
  assert.true(t.find(".o_data_row:last .o_boolean_toggle input").checked);
  await t.click(".o_form_button_save");
  assert.deepEqual(
    [saved(), saved("customer")],
    [
      ["Ada", "Bo"],
      [false, true],
    ],
  );
});

QUnit.test("text typed in a new line during its owner's save stays", async (assert) => {
  const { record, saved } = await show();
  await addLine("Bo");
  const release = t.holdCall("web_save");
  void record.save();
  await t.settle();
  await t.type(".o_selected_row [name=name] input", "Bodil", { confirm: false });
  await release();
  await t.click(".o_form_button_save");
  assert.deepEqual(saved(), ["Ada", "Bodil"]);
});

QUnit.test("a new line that is removed during its owner's save stays removed", async (assert) => {
  const { record, saved } = await show();
  await addLine("Bo");
  const release = t.holdCall("web_save");
  await t.click(".o_form_button_save");
  const list = record.data.child_ids;
  void list.delete(list.records[1]);
  await release();
  await t.click(".o_form_button_save");
  assert.deepEqual(saved(), ["Ada"]);
});

QUnit.test(
  "a new line's dialog shows its own footer, whose button runs on the saved line",
  async (assert) => {
    t.onCall("wave", () => false);
    const footer = `<footer><button name="wave" type="object" string="Wave"/></footer>`;
    const { saved } = await show(
      `<list><field name="name"/></list><form><field name="name"/>${footer}</form>`,
    );
    await t.click(".o_field_x2many_list_row_add a");
    await t.type(".modal [name=name] input", "Bo");
    await t.click(".modal-footer [name=wave]");
    assert.deepEqual(t.calls("wave")[0].args, [[saved("id")[1]]]);
  },
);

QUnit.test("what a row shows as tags, its dialog can edit as a list", async (assert) => {
  const { record, saved } = await show(`
    <list><field name="name"/><field name="child_ids" widget="many2many_tags"/></list>
    <form><field name="child_ids"><list editable="bottom"><field name="email"/></list></field></form>`);
  const [id] = t.seed("res.partner", [
    { name: "Chick", email: "old@example.com", parent_id: saved("id")[0] },
  ]);
  await record.load();
  await t.click(".o_data_cell");
  assert.deepEqual(t.texts(".modal .o_data_cell"), ["old@example.com"]);
  await t.click(".modal .o_data_cell");
  await t.type(".modal [name=email] input", "new@example.com");
  await t.click(".modal .o_form_button_save");
  await t.click(".o_form_button_save");
  assert.strictEqual(t.model("res.partner").browse(id).email, "new@example.com");
});

QUnit.test("an addon changes what the list allows", async (assert) => {
  t.patch(X2ManyField.prototype, {
    get rendererProps() {
      Object.assign(this.activeActions, { create: false, delete: false });
      return super.rendererProps;
    },
  });
  await show();
  assert.deepEqual(t.findAll(".o_field_x2many_list_row_add, button[name=delete]"), []);
});

QUnit.test("an addon opens lines in a dialog of its own making", async (assert) => {
  class Titled extends X2ManyField {
    setup() {
      super.setup();
      const getList = () => this.list;
      const open = useOpenX2ManyRecord({
        activeField: this.activeField,
        activeActions: this.activeActions,
        getList,
        ...useX2ManyCrud(getList, false),
      });
      this._openRecord = (params) => open({ ...params, title: "A new owl" });
    }
  }
  registry.category("fields").add("titled", { ...x2ManyField, component: Titled });
  await show(`<list><field name="name"/></list><form><field name="name"/></form>`, `widget="titled"`);
  await t.click(".o_field_x2many_list_row_add a");
  assert.strictEqual(t.text(".modal-title"), "A new owl");
  await t.type(".modal [name=name] input", "Bo");
  await t.click(".modal .o_form_button_save");
  assert.deepEqual(t.texts(".o_data_cell"), ["Ada", "Bo"]);
});

QUnit.test("lines work when an addon builds the list and replaces its setup", async (assert) => {
  t.patch(Record.prototype, {
    _createStaticListDatapoint(rows, name) {
      const config = {
        ...this.activeFields[name].related,
        resModel: "res.partner",
        context: {},
        offset: 0,
        limit: 9,
        orderBy: [],
      };
      return new StaticList(this.model, config, rows, { parent: this });
    },
  });
  t.patch(StaticList.prototype, {
    setup() {
      Object.assign(this, { records: [], count: this.resIds.length, handleField: undefined });
    },
  });
  const { saved } = await show();
  await addLine("Bo");
  await t.click(".o_form_button_save");
  assert.deepEqual(saved(), ["Ada", "Bo"]);
});

import { Component, reactive, useState, xml } from "@odoo/owl";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { FileModel } from "@web/core/file_viewer/file_model";
import { useFileViewer } from "@web/core/file_viewer/file_viewer_hook";
import { MultiRecordSelector } from "@web/core/record_selectors/multi_record_selector";
import { RecordSelector } from "@web/core/record_selectors/record_selector";
import { SelectMenu } from "@web/core/select_menu/select_menu";
import { KeepLast } from "@web/core/utils/concurrency";
import { Record } from "@web/model/record";
import { Field } from "@web/views/fields/field";

/** Mounts a template that reads and writes `state`, and gives that state. */
async function show(template: string, initial = {}) {
  const state = reactive(initial);
  class Host extends Component {
    static template = xml`${template}`;
    static components = { Field, MultiRecordSelector, Record, RecordSelector, SelectMenu };
    state = useState(state);
    viewer = useFileViewer();
  }
  await t.mount(Host);
  return state;
}

function seedOwl() {
  return t.model("res.partner").create({ name: "Barn Owl" }).id;
}

QUnit.test("KeepLast settles inside a reactive model", async (assert) => {
  const model = reactive({ loads: new KeepLast() });
  assert.strictEqual(await model.loads.add(Promise.resolve(7)), 7);
});

QUnit.test("a select menu sorts, searches, selects and clears", async (assert) => {
  const choices = ["Tawny", "Barn", "Snowy"].map((label, value) => ({ label, value }));
  const state = await show(
    `<SelectMenu choices="state.choices" value="state.value" onSelect="(value) => state.value = value"/>`,
    { choices },
  );
  await t.click(".o_select_menu_toggler");
  assert.deepEqual(t.texts(".o_select_menu_item"), ["Barn", "Snowy", "Tawny"]);
  await t.type(".o_select_menu_menu input", "taw");
  await t.click(".o_select_menu_item");
  assert.deepEqual([state.value, t.text(".o_select_menu_toggler")], [0, "Tawny"]);
  await t.click(".o_select_menu_toggler_clear");
  assert.strictEqual(state.value, null);
});

QUnit.test("record selectors show names, and give ids", async (assert) => {
  const owl = seedOwl();
  const state = await show(
    `<RecordSelector resModel="'res.partner'" resId="state.id" update="(id) => state.id = id" domain="[['name', '=', 'Barn Owl']]"/>
     <MultiRecordSelector resModel="'res.partner'" resIds="state.ids" update="(ids) => state.ids = ids"/>`,
    { id: false, ids: [owl] },
  );
  assert.deepEqual(t.texts(".o_tag"), ["Barn Owl"]);
  await t.click(".o_tag .o_delete");
  await t.click(".o_record_selector input");
  await t.click(".o-autocomplete--dropdown-item:first-child");
  assert.deepEqual(
    [state.id, state.ids.length, t.find(".o_record_selector input").value],
    [owl, 0, "Barn Owl"],
  );
});

QUnit.test("Record lets a field work outside a view", async (assert) => {
  const owl = seedOwl();
  await show(`
    <Record resModel="'res.partner'" resId="${owl}" fieldNames="['name']" mode="'edit'" t-slot-scope="scope">
      <Field name="'name'" record="scope.record"/><button t-on-click="() => scope.record.save()">Save</button>
    </Record>
    <Record fields="{ age: { type: 'integer' } }" values="{ age: 12 }" t-slot-scope="scope">
      <p><Field name="'age'" record="scope.record"/></p>
    </Record>`);
  assert.deepEqual([t.find("input").value, t.text("p")], ["Barn Owl", "12"]);
  await t.type("input", "Snowy Owl");
  await t.click("button");
  assert.strictEqual(t.model("res.partner").browse(owl).name, "Snowy Owl");
});

QUnit.test("the file viewer steps through the files that it can show", async (assert) => {
  const files = Object.entries({
    "a.png": "image/png",
    "b.zip": "application/zip",
    "c.gif": "image/gif",
  }).map(([name, mimetype], id) => Object.assign(new FileModel(), { id, name, mimetype }));
  await show(`<button t-on-click="() => viewer.open(state.files[0], state.files)">Open</button>`, { files });
  await t.click("button");
  await t.press("ArrowRight");
  assert.strictEqual(t.text(".o-FileViewer-header span"), "c.gif");
  await t.press("Escape");
  assert.strictEqual(t.findAll(".o-FileViewer").length, 0);
});

QUnit.test("a domain field counts its records, and says when it cannot", async (assert) => {
  const resId = t.model("res.partner").create({ name: "Barn Owl", ref: "[('name', '=', 'Barn Owl')]" }).id;
  const arch = `<form><field name="ref" widget="domain" options="{'model': 'res.partner'}"/><group><field name="ref"/></group></form>`;
  await t.mountView({ type: "form", resModel: "res.partner", resId, arch });
  assert.strictEqual(t.text(".o_field_domain_panel"), "1 record(s)");
  await t.type(".o_field_char input", "[(");
  await t.press("Tab");
  assert.strictEqual(t.text(".o_field_domain_panel"), "Invalid domain");
});

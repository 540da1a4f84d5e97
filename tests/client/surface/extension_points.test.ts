import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { registry } from "@web/core/registry";
import { Record } from "@web/model/relational_model/record";
import { StaticList } from "@web/model/relational_model/static_list";
import { SearchModel } from "@web/search/search_model";
import { charField } from "@web/views/fields/char/char_field";
import { ListController } from "@web/views/list/list_controller";
import { ListRenderer } from "@web/views/list/list_renderer";
import { CompanySelector } from "@web/webclient/switch_company_menu/switch_company_menu";

function spyOnList() {
  const seen = {};
  t.patch(ListController.prototype, {
    setup() {
      super.setup();
      seen.list = this;
    },
  });
  return seen;
}

const list = { type: "list", resModel: "res.partner", arch: `<list><field name="name"/></list>` };

QUnit.test("an addon opens a group through its _config", async (assert) => {
  t.seed("res.partner", [{ name: "Barn Owl", city: "Roost" }]);
  const seen = spyOnList();
  await t.mountView({ ...list, domain: [["city", "=", "Roost"]], groupBy: ["city"] });
  const [group] = seen.list.model.root.groups;
  assert.true(group._config.isFolded);
  group._config.isFolded = false;
  await seen.list.model.root.load();
  await t.settle();
  assert.deepEqual(t.texts(".o_data_cell"), ["Barn Owl"]);
});

QUnit.test("an addon regroups the search, and its groups are joined by and", async (assert) => {
  t.patch(SearchModel.prototype, {
    _getGroups() {
      return this.query.map(({ searchItemId }, id) => ({ id, activeItems: [{ searchItemId }] }));
    },
  });
  t.seed("res.partner", [{ name: "Barn Owl" }, { name: "Barn Swallow" }]);
  const seen = spyOnList();
  await t.mountView(list);
  seen.list.env.searchModel.createNewFilters(
    ["Barn", "Owl"].map((word) => ({ description: word, domain: `[("name", "like", "${word}")]` })),
  );
  await t.settle();
  assert.deepEqual(t.texts(".o_data_cell"), ["Barn Owl"]);
});

QUnit.test(
  "an addon spreads the options of any widget that it extends, and its own widget shows",
  async (assert) => {
    const fields = registry.category("fields");
    const withoutOptions = fields.getEntries().filter(([, field]) => !Array.isArray(field.supportedOptions));
    assert.deepEqual(withoutOptions, []);
    fields.add("hoot", { ...charField, supportedOptions: [...charField.supportedOptions, { name: "hoot" }] });
    t.seed("res.partner", [{ name: "Barn Owl" }]);
    const arch = `<list><field name="name" widget="hoot"/></list>`;
    await t.mountView({ ...list, arch, domain: [["name", "=", "Barn Owl"]] });
    assert.deepEqual(t.texts(".o_field_hoot"), ["Barn Owl"]);
  },
);

QUnit.test("an addon sets the records of a list", async (assert) => {
  t.seed("res.partner", [{ name: "Barn Owl" }, { name: "Barn Swallow" }]);
  const seen = spyOnList();
  await t.mountView({ ...list, domain: [["name", "like", "Barn "]] });
  const { root } = seen.list.model;
  root.records = root.records.toReversed();
  await t.settle();
  assert.deepEqual(t.texts(".o_data_cell"), ["Barn Swallow", "Barn Owl"]);
});

QUnit.test(
  "an addon sets an x2many's records and count, which hides lines and unlinks none",
  async (assert) => {
    const [resId] = t.seed("res.partner", [{ name: "Roost" }]);
    t.seed(
      "res.partner",
      ["Barn", "Snowy", "Tawny"].map((name) => ({ name, parent_id: resId })),
    );
    let lines;
    t.patch(ListRenderer.prototype, {
      setup() {
        super.setup();
        lines = this.props.list;
      },
    });
    const arch = `<form><field name="child_ids">${list.arch}</field></form>`;
    await t.mountView({ type: "form", resModel: "res.partner", resId, arch });
    lines.records = lines.records.filter(({ data }) => data.name === "Snowy");
    lines.count = 1;
    await t.settle();
    assert.deepEqual(t.texts(".o_data_cell"), ["Snowy"]);
    assert.strictEqual(lines.count, 1);
    assert.deepEqual(await lines._parent.getChanges(), {});
    await lines.load();
    await t.settle();
    assert.deepEqual(t.texts(".o_data_cell").sort(), ["Barn", "Snowy", "Tawny"]);
    assert.strictEqual(lines.count, 3);
  },
);

/** Patches these methods, and gives a function that lists those which were never called. */
function watchCalls(Class, names) {
  const uncalled = new Set(names);
  for (const name of names) {
    const original = Class.prototype[name];
    t.patch(Class.prototype, {
      [name](...args) {
        uncalled.delete(name);
        return original.apply(this, args);
      },
    });
  }
  return () => [...uncalled];
}

QUnit.test(
  "patches of the list, the record and the x2many are heard while a line is added and saved",
  async (assert) => {
    const watched = [
      watchCalls(ListRenderer, [
        "getActiveColumns",
        "getRowClass",
        "getCellClass",
        "getFormattedValue",
        "add",
        "focusCell",
        "freezeColumnWidths",
        "stopEditing",
        "onGlobalClick",
      ]),
      watchCalls(Record, [
        "_setData",
        "_parse",
        "_applyChanges",
        "_getChanges",
        "_setValue",
        "_snapshot",
        "_isRequired",
      ]),
      watchCalls(StaticList, [
        "_reset",
        "_createRecordDatapoint",
        "_getCommands",
        "_abandonRecords",
        "_adoptIds",
      ]),
    ];
    const [resId] = t.seed("res.partner", [{ name: "Roost" }]);
    t.seed("res.partner", [{ name: "Barn", parent_id: resId }]);
    const arch = `<form><field name="child_ids"><list editable="bottom"><field name="name"/></list></field></form>`;
    await t.mountView({ type: "form", resModel: "res.partner", resId, arch });
    await t.click(".o_field_x2many_list_row_add a");
    await t.type(".o_selected_row input", "Snowy");
    await t.click(".o_form_button_save");
    assert.deepEqual(t.texts(".o_data_cell").sort(), ["Barn", "Snowy"]);
    assert.deepEqual(
      watched.flatMap((uncalled) => uncalled()),
      [],
    );
  },
);

QUnit.test("the company selector adds, removes and logs into a company", (assert) => {
  const asked = [];
  const selector = new CompanySelector({ activeCompanyIds: [1, 2], setCompanies: (ids) => asked.push(ids) });
  selector.switchCompany("toggle", 3);
  selector.switchCompany("toggle", 1);
  selector.switchCompany("loginto", 2);
  assert.deepEqual(asked, [[1, 2, 3], [2], [2]]);
});

QUnit.test("an addon turns archiving off in a list's setup", async (assert) => {
  t.patch(ListController.prototype, {
    setup() {
      super.setup();
      this.archiveEnabled = false;
    },
  });
  await t.mountView(list);
  await t.click(".o_data_row:first .o_list_record_selector input");
  await t.click(".o_cp_action_menus button");
  assert.deepEqual(t.texts(".o_menu_item"), ["Export", "Duplicate", "Delete"]);
});

QUnit.test("Preferences opens the form that addons extend", async (assert) => {
  const arch = `<field name="tz" position="after"><field name="city"/></field>`;
  const inherit_id = t.model("ir.ui.view").env.ref("base.view_users_form_simple_modif").id;
  t.seed("ir.ui.view", [{ inherit_id, arch }]);
  await t.mountClient();
  await t.click(".o_user_menu button");
  await t.click("[data-menu=settings]");
  assert.strictEqual(t.text(".modal [name=name]"), "Administrator");
  assert.strictEqual(t.findAll(".modal [name=city] input").length, 1);
});

QUnit.test("an HTML report is printed as a PDF of the same records", async (assert) => {
  const printed = [];
  registry
    .category("ir.actions.report handlers")
    .add(
      "spy",
      ({ report_type, report_name, context }) =>
        report_type === "qweb-pdf" && printed.push([report_name, context.active_ids]),
    );
  await t.mountClient({
    type: "ir.actions.report",
    report_type: "qweb-html",
    report_name: "nest.owls",
    context: { active_ids: [4] },
  });
  assert.strictEqual(t.find("iframe").getAttribute("src"), "/report/html/nest.owls/4");
  await t.click(".o_report_print");
  assert.deepEqual(printed, [["nest.owls", [4]]]);
});

QUnit.test("a patch of the web client finds the orm on it", async (assert) => {
  const client = await t.mountClient();
  assert.strictEqual(await client.orm.searchCount("res.users", [["login", "=", "admin"]]), 1);
});

import { readFileSync } from "node:fs";
import { clientModule } from "./client_support";
import { makeFolder } from "./support";

const SCRIPT = `
import { Component, useState, xml } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { registry } from "@web/core/registry";
import { addSlice, useStore } from "@web/core/store/store";
import { useService } from "@web/core/utils/hooks";
import { FormController } from "@web/views/form/form_controller";

const cart = addSlice("cart", { count: 0 });

class Greeting extends Component {
  static template = xml\`<p class="greeting"><t t-esc="props.word"/> <t t-esc="user.login"/> <t t-esc="cart.count"/></p>\`;
  static props = { word: String };
  user = useStore((state) => state.user);
  cart = useStore((state) => state.cart);
}

class Probe extends Component {
  static template = xml\`
    <div class="probe">
      <Dropdown togglerClass="'old'"><t t-set-slot="toggler">17</t><DropdownItem onSelected="() => state.picked = 17">a</DropdownItem></Dropdown>
      <Dropdown><button class="new">Newer</button><t t-set-slot="content"><DropdownItem onSelected="() => state.picked = 18">b</DropdownItem></t></Dropdown>
      <b t-esc="state.picked"/>
    </div>\`;
  static components = { Dropdown, DropdownItem };
  state = useState({ picked: 0 });
  setup() {
    const names = ["orm", "rpc", "dialog", "action", "notification", "effect"];
    Object.assign(window, Object.fromEntries(names.map((name) => [name, useService(name)])));
  }
}

class Broken extends Component {
  static template = xml\`<p/>\`;
  setup() {
    useService("notifcation");
  }
}

registry.category("actions").add("probe", Probe).add("broken", Broken);
registry.category("webComponents").add("greeting", Greeting);
registry.category("ir.actions.report handlers").add("probe", (action) => (window.printed = action.report_name));
Object.assign(window, { cart, Greeting, ConfirmationDialog, FormController });
`;

/** The code of docs/views.md, as one module. */
function guideExamples() {
  const blocks = readFileSync("docs/views.md", "utf8").match(/(?<=```js\n)[^]*?(?=```)/g);
  return blocks.join("").replace(/(?<=registry";[^]*)import { registry }.*/, "");
}

const view = (id, arch) => `
  <record id="${id}_view" model="ir.ui.view">
    <field name="model">res.partner</field><field name="priority">99</field><field name="arch" type="xml">${arch}</field>
  </record>
  <record id="${id}" model="ir.actions.act_window">
    <field name="res_model">res.partner</field><field name="view_mode">form,gantt</field><field name="view_id" ref="${id}_view"/>
  </record>`;

const test = clientModule("client: what addons call", () => [
  makeFolder({
    "probe/__manifest__.py": `{"name": "Probe", "depends": ["library", "base_setup"], "data": ["views.xml"], "assets": {"web.assets_backend": ["probe/static/src/*"]}}`,
    "probe/static/src/probe.js": SCRIPT,
    "probe/static/src/guide.js": guideExamples(),
    "probe/i18n/fr.po":
      '#. odoo-javascript\n#: code:addons/probe/static/src/probe.js:0\nmsgid "Newer"\nmsgstr "Plus récent"\n',
    "probe/views.xml": `<odoo>${view("widgets", `<form><widget name="greeting" options="{'word': 'Hi'}"/><field name="name" widget="nothing"/></form>`)}</odoo>`,
  }).at("probe"),
  "--addons-path",
  "addons",
]);

const PROBE = "/odoo/probe";

test("orm.create gives an id for an object and a list for a list", PROBE, async ({ assert, page }) => {
  const [one, many, found] = await page.evaluate(`(async () => [
    await orm.create("res.partner", { name: "Zz 1" }),
    await orm.silent.create("res.partner", [{ name: "Zz 2" }]),
    await orm.searchRead("res.partner", [["name", "like", "Zz "]], ["name"], { order: "name desc", limit: 1 }),
  ])()`);
  assert.deepEqual([many, found], [[one + 1], [{ id: one + 1, name: "Zz 2" }]]);
});

test(
  "an answer never resumes a destroyed component; other services still work",
  PROBE,
  async ({ assert, page, see }) => {
    await page.evaluate(`action.doAction("library.action_book")`);
    const resumed = await page.evaluate(`(async () => {
    let resumed = 0;
    orm.searchCount("res.partner", []).then(() => resumed++);
    rpc("/library/stats").then(() => resumed++);
    for (let round = 0; round < 3; round++) await odoo.__WOWL_DEBUG__.root.env.services.orm.searchCount("res.partner", []);
    notification.add("Still here");
    return resumed;
  })()`);
    assert.strictEqual(resumed, 0);
    await see(".o_notification", "Still here");
  },
);

test("a crash names its cause, and leaves the last screen", PROBE, async ({ page, errors, see, click }) => {
  await page.evaluate(`void action.doAction("broken")`);
  await see(".o_error_dialog", /Did you mean "notification"\? The known services are: action, /);
  await click(".modal-footer button", "Close");
  await click(".probe .new");
  await see(".o-dropdown--menu");
  errors.length = 0;
});

test(
  "notifications have a type, a title and buttons, and can be closed",
  PROBE,
  async ({ assert, page, see, click, gone }) => {
    await page.evaluate(`{
    const buttons = [{ name: "Undo", onClick: () => ((window.undone = true), close()) }];
    const close = notification.add("<b>Done</b>", { type: "danger", title: "Title", sticky: true, buttons });
  }`);
    await see(".o_notification:has(.bg-danger) .o_notification_content", "<b>Done</b>");
    await see(".o_notification_title", "Title");
    await click(".o_notification button", "Undo");
    await gone(".o_notification");
    assert.true(await page.evaluate("undone"));
  },
);

test("a confirmation waits for an asynchronous choice", PROBE, async ({ assert, page, see, click, gone }) => {
  await page.evaluate(
    `void dialog.add(ConfirmationDialog, { body: "Sure?", confirm: () => new Promise((r) => (window.finish = r)) }, { onClose: () => (window.closed_ = true) })`,
  );
  await click(".modal-footer .btn-primary");
  await see(".modal-footer .btn-primary:disabled");
  await page.evaluate("finish()");
  await gone(".modal");
  assert.true(await page.evaluate("closed_"));
});

test("a plain component gets a frame, and follows the store", PROBE, async ({ page, see, click, gone }) => {
  await page.evaluate(`void dialog.add(Greeting, { word: "Hello", title: "Framed" })`);
  await see(".modal-title", "Framed");
  await page.evaluate("cart.count++");
  await see(".modal .greeting", "Hello admin 1");
  await click(".modal .btn-close");
  await gone(".modal");
});

test("FormController opens as a dialog", PROBE, async ({ assert, page, type, click, gone, read }) => {
  await page.evaluate(
    `void dialog.add(FormController, { resModel: "library.book", resId: 1, onSaved: (record) => (window.saved = record.resId) })`,
  );
  await type("shelf", "Q7");
  await click(".modal .o_form_button_save");
  await gone(".modal");
  assert.deepEqual([await page.evaluate("saved"), await read("library.book", 1, "shelf")], [1, "Q7"]);
});

test(
  "doAction takes objects, tags and XML ids, and back() returns",
  PROBE,
  async ({ assert, page, see, texts }) => {
    const run = (source) => page.evaluate(`action.${source}.then(() => {})`);
    await run(
      `doAction({ type: "ir.actions.act_window", name: "Lent", res_model: "library.book", domain: [["state", "=", "lent"]] })`,
    );
    await see(".o_list_view .o_pager_limit", "7");
    await run(`doAction({ type: "ir.actions.act_window", res_model: "library.book", res_id: 2 })`);
    await see(".o_form_view .o_last_breadcrumb_item", "Nine Wet Lanterns");
    await run(
      `doAction("library.action_server_loans", { additionalContext: { active_id: 2, active_model: "library.book" } })`,
    );
    assert.deepEqual((await texts(".breadcrumb-item")).slice(1), ["Lent", "Nine Wet Lanterns"]);
    await run("back()");
    await see(".o_form_view .o_last_breadcrumb_item", "Nine Wet Lanterns");
    await run(`doAction({ type: "ir.actions.report", report_name: "probe.sheet" })`);
    assert.strictEqual(await page.evaluate("printed"), "probe.sheet");
    await run(
      `doAction({ type: "ir.actions.client", tag: "display_notification", params: { message: "Told" } })`,
    );
    await see(".o_notification", "Told");
    await run(`doAction({ type: "ir.actions.act_window_close", effect: { message: "Bravo" } })`);
    await see(".o_reward", "Bravo");
  },
);

test(
  "a web component is an action and a widget; unknown widgets and views are passed over",
  PROBE,
  async ({ page, see }) => {
    await page.evaluate(
      `action.doAction({ type: "ir.actions.client", tag: "greeting", params: { word: "Hey" } })`,
    );
    await see(".greeting", "Hey admin");
    await page.evaluate(`action.doAction("probe.widgets")`);
    await see(".o_widget .greeting", "Hi admin");
    await see(".o_field_widget[name=name] input");
  },
);

test("a Dropdown takes the slots of Odoo 17 or 18", PROBE, async ({ click, see }) => {
  for (const [toggler, version] of [
    [".old", "17"],
    [".new", "18"],
  ]) {
    await click(toggler);
    await click(".o-overlay-container .dropdown-item");
    await see(".probe b", version);
  }
});

test("a broken arch names its view and node", PROBE, async ({ page, errors, see, editAnswers }) => {
  await editAnswers("**/get_views", (answer) => {
    answer.result.views.form.arch = `<form><field name="name" invisible="state =="/></form>`;
  });
  await page.evaluate(`void action.doAction({ res_model: "library.book", res_id: 1 })`);
  await see(".o_error_dialog", /form view \d+ of library.book: the invisible of <field name="name"/);
  errors.length = 0;
});

test(
  "settings are searched and saved",
  PROBE,
  async ({ assert, page, type, click, holds, texts, read, see }) => {
    await page.evaluate(`action.doAction("base_setup.action_general_configuration")`);
    await page.locator(".o_searchview_input").fill("company name");
    await page.locator(".o_setting_box[hidden]").first().waitFor({ state: "attached" });
    assert.deepEqual(await texts(".o_setting_box:visible .o_form_label"), ["Company Name"]);
    await type("company_name", "Barn Books");
    await Promise.all([page.waitForEvent("load"), click(".o_form_button_save")]);
    await see(".o_switch_company_menu", "Barn Books");
    await holds("company_name", "Barn Books");
    assert.strictEqual(await read("res.company", 1, "name"), "Barn Books");
  },
);

test(
  "the guide's field and view work as written",
  PROBE,
  async ({ assert, page, click, see, save, read, editAnswers }) => {
    await editAnswers("**/get_views", (answer) => {
      answer.result.views.list.arch = `<list js_class="counted_list"><field name="name"/></list>`;
      answer.result.views.form.arch = `<form><field name="copies" widget="stepper" options="{'step': 5}"/></form>`;
    });
    await page.evaluate(`action.doAction("library.action_book")`);
    await click(".o_data_cell", "The Salt Ledger");
    await see(".o_notification", "One of 38");
    await click(".o_field_stepper button");
    await save();
    assert.strictEqual(await read("library.book", 1, "copies"), 7);
  },
);

test("an addon's .po file translates its templates", PROBE, async ({ call, go, see }) => {
  await call("res.users", "write", [2], { lang: "fr_FR" });
  await go(PROBE);
  await see(".probe .new", "Plus récent");
});

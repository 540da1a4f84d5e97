import { Component, xml } from "@odoo/owl";
import fc from "fast-check";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { router, stateToUrl, urlToState } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { ActionStack } from "@web/webclient/actions/action_stack";
import { prepareAction } from "@web/webclient/actions/action_loader";
import { clientController } from "@web/webclient/actions/controllers";

QUnit.module("history: the action stack");

const SEARCH = `
  <search>
    <field name="name"/>
    <filter name="barn" string="In the Barn" domain="[('city', '=', 'Barn')]"/>
    <filter name="created" string="Created" date="create_date"/>
    <filter name="by_city" string="City" context="{'group_by': 'city'}"/>
    <searchpanel><field name="parent_id"/></searchpanel>
  </search>`;

const ARCHS = {
  list: `<list limit="3"><field name="name"/><field name="city"/></list>`,
  kanban: `<kanban><templates><t t-name="card"><field name="name"/></t></templates></kanban>`,
  form: `<form><field name="name"/></form>`,
  pivot: `<pivot><field name="city" type="row"/></pivot>`,
  graph: `<graph><field name="city"/></graph>`,
  calendar: `<calendar date_start="create_date" mode="month"/>`,
  search: SEARCH,
};

class Blank extends Component {
  static template = xml`<p class="o_blank" t-esc="props.action.params?.text"/>`;
  static props = ["*"];
}

/** Opens a stored action on five owls, and gives their ids. */
async function openOwls(values = {}) {
  const [parent_id] = t.seed("res.partner", [{ name: "Roost", is_company: true }]);
  const owls = ["Ada", "Bo", "Cy", "Di", "Ed"].map((name, index) => ({
    name,
    ref: "owl",
    city: index % 2 ? "Oak" : "Barn",
    parent_id: name === "Ed" && parent_id,
  }));
  const ids = t.seed("res.partner", owls);
  for (const [type, arch] of Object.entries(ARCHS))
    t.seed("ir.ui.view", [{ name: type, model: "res.partner", type, arch, priority: 0 }]);
  const [id] = t.seed("ir.actions.act_window", [
    {
      name: "Owls",
      path: "owls",
      res_model: "res.partner",
      view_mode: "list,kanban,form,pivot,graph,calendar",
      domain: "[('ref', '=', 'owl')]",
      ...values,
    },
  ]);
  registry.category("actions").add("blank", Blank);
  await t.mountClient(id);
  return ids;
}

const currentUrl = () => stateToUrl(router.current);
const names = () => t.texts(".o_data_cell[name=name]");
const facets = () => t.texts(".o_facet_value");

async function doAction(action, options?) {
  await t.getService("action").doAction(action, options);
  await t.settle();
}

/** Opens a URL with nothing left of the screens before, as another browser would. */
async function visit(url = currentUrl()) {
  await doAction("blank", { clearBreadcrumbs: true });
  await t.getService("action").loadState(urlToState(new URL(url, location.origin)));
  await t.settle();
}

async function search(text) {
  await t.type(".o_searchview_input", text, { confirm: false });
  await t.press("Enter");
}

async function toggleMenuItem(text) {
  await t.click(".o_searchview_dropdown_toggler");
  await t.click(`.o_search_bar_menu .o_menu_item:contains(${text})`);
  await t.press("Escape");
}

const withState = (path, saved) => stateToUrl({ actionStack: [{ ...path, saved }] });

QUnit.test("an untouched screen has a plain URL", async (assert) => {
  await openOwls({ context: "{'search_default_barn': 1}" });
  assert.strictEqual(currentUrl(), "/odoo/owls");
});

QUnit.test("facets, the order and the page come back", async (assert) => {
  await openOwls();
  await search("d");
  await toggleMenuItem("In the Barn");
  await t.click("th[data-name=name]");
  await t.click("th[data-name=name]");
  const before = [facets(), names()];
  const url = currentUrl();
  await visit();
  assert.deepEqual([facets(), names()], before);
  assert.deepEqual(facets(), ["d", "In the Barn"]);
  assert.strictEqual(currentUrl(), url);

  await visit("/odoo/owls");
  await t.click(".o_pager_next");
  await visit();
  assert.deepEqual([t.text(".o_pager_value"), names()], ["4-5", ["Di", "Ed"]]);
});

QUnit.test("a default filter that was removed stays removed", async (assert) => {
  await openOwls({ context: "{'search_default_barn': 1}" });
  await t.click(".o_facet_remove");
  await visit();
  assert.deepEqual([facets(), t.text(".o_pager_limit")], [[], "5"]);
});

QUnit.test("a grouping comes back with its open groups", async (assert) => {
  await openOwls();
  await toggleMenuItem("City");
  await t.click(".o_group_header:contains(Oak)");
  await visit();
  assert.deepEqual([facets(), names()], [["City"], ["Bo", "Di"]]);
});

QUnit.test("the search panel, a favourite and a custom filter come back", async (assert) => {
  t.seed("ir.filters", [{ name: "Mine", model_id: "res.partner", domain: "[('name', '!=', 'Bo')]" }]);
  await openOwls();
  await toggleMenuItem("Mine");
  await t.click(".o_search_panel_category_value:contains(Roost) button");
  await visit();
  assert.deepEqual([facets(), names(), t.text(".o_search_panel .active")], [["Mine"], ["Ed"], "Roost"]);
  const custom = { filter: "Not Ada", domain: "[('name', '!=', 'Ada')]" };
  await visit(withState({ action: "owls" }, { search: { facets: [custom] } }));
  await visit();
  assert.deepEqual([facets(), names()], [["Not Ada"], ["Bo", "Cy", "Di"]]);
});

QUnit.test("a record keeps its pager, and its breadcrumb the view and the search", async (assert) => {
  await openOwls();
  await search("d");
  await t.click(".o_switch_view.o_kanban");
  await t.click(".o_kanban_record:contains(Di)");
  await visit();
  assert.deepEqual([t.text(".o_pager_value"), t.text(".o_pager_limit")], ["2", "3"]);
  await t.click(".o_back_button");
  assert.deepEqual([facets(), t.texts(".o_kanban_record")], [["d"], ["Ada", "Di", "Ed"]]);
});

QUnit.test(
  "an action without an id keeps its name, domain and context, also as a breadcrumb",
  async (assert) => {
    const [ada] = await openOwls();
    await doAction({
      name: "Only Ada",
      res_model: "res.partner",
      domain: [["id", "=", ada]],
      context: { default_name: "Chick" },
    });
    await doAction({ tag: "blank", params: { text: "Hoot", callback() {} } });
    await visit();
    assert.strictEqual(t.text(".o_blank"), "Hoot");
    await t.getService("action").back();
    await t.settle();
    assert.deepEqual(
      [t.texts(".breadcrumb-item"), t.text(".o_last_breadcrumb_item")],
      [["Owls"], "Only Ada"],
    );
    assert.deepEqual(names(), ["Ada"]);
    await t.click(".o_list_button_add");
    await visit();
    assert.strictEqual(t.value("[name=name] input"), "Chick");
  },
);

QUnit.test(
  "a stored action keeps what a method changed in it, and the context it was given",
  async (assert) => {
    const [, bo] = await openOwls();
    const { original } = await t.getService("action").loadAction("owls");
    await doAction({ ...original, domain: [["id", "=", bo]] });
    await visit();
    assert.deepEqual(names(), ["Bo"]);
    await doAction("owls", { additionalContext: { search_default_name: "Cy" } });
    await visit();
    assert.deepEqual(names(), ["Cy"]);
  },
);

QUnit.test("a pivot, a graph and a calendar keep their settings", async (assert) => {
  await openOwls();
  await t.click(".o_switch_view.o_pivot");
  await t.waitFor(".o_pivot");
  await t.click(".o_pivot_flip_button");
  await visit();
  assert.deepEqual(t.texts("thead .o_pivot_header_cell_closed"), ["Barn", "Oak"]);

  await t.click(".o_switch_view.o_graph");
  await t.click("[data-mode=pie]");
  await visit();
  assert.true(t.find("[data-mode=pie]").classList.contains("active"));

  await t.click(".o_switch_view.o_calendar");
  await t.click(".o_calendar_button_next");
  const month = t.text(".o_calendar_header h5");
  await visit();
  assert.strictEqual(t.text(".o_calendar_header h5"), month);
});

QUnit.test("what is missing gives “Not found” over the nearest screen", async (assert) => {
  await openOwls();
  const urls = [
    "/odoo/owls/9999",
    "/odoo/owls/99999999999999999999",
    "/odoo/owls/%zz",
    "/odoo/owls/no.model",
  ];
  for (const url of [...urls, "/web#action=owls&id=abc", "/odoo/owls/constructor"]) {
    await visit(url);
    assert.deepEqual(
      [t.text(".modal-title"), names().length, currentUrl()],
      ["Not found", 3, "/odoo/owls"],
      url,
    );
  }
});

QUnit.test("a row whose record was deleted elsewhere gives “Not found”", async (assert) => {
  const [ada] = await openOwls();
  t.catchErrors();
  t.model("res.partner").browse(ada).unlink();
  await t.click(".o_data_cell:contains(Ada)");
  assert.strictEqual((await t.waitFor(".modal-title")).textContent, "Not found");
});

QUnit.test("a stale or malformed state gives the nearest screen, and says so", async (assert) => {
  await openOwls();
  const stale = [
    withState({ action: "owls" }, { search: { facets: [{ item: "filter:gone" }] } }),
    withState({ action: "owls" }, { search: { facets: [{ filter: "Gone", domain: [["gone", "=", 1]] }] } }),
    withState({ action: "owls" }, { search: { facets: [{ filter: "Broken", domain: "[(" }] } }),
    "/odoo/owls?view_state=1.W3sibG",
  ];
  for (const url of stale) {
    await visit(url);
    assert.deepEqual([names().length, t.findAll(".modal").length], [3, 0], url);
    await t.click(".o_notification:contains(Part of this) .o_notification_close");
  }
  await visit(
    withState({ action: "owls" }, { search: 4, view: { order: "gone", offset: -1, limit: "x", groups: 1 } }),
  );
  assert.deepEqual(names(), ["Ada", "Bo", "Cy"]);
});

QUnit.test("a saved domain that no longer fits never gives all the records in its place", async (assert) => {
  await openOwls();
  await visit(
    withState({ model: "res.partner" }, { action: { description: { domain: [["gone", "=", 1]] } } }),
  );
  assert.deepEqual([t.text(".modal-title"), names()], ["Not found", []]);
});

QUnit.test("a URL runs no server action and no function", async (assert) => {
  const [ada] = await openOwls();
  const [id] = t.seed("ir.actions.server", [
    {
      name: "Cull",
      state: "code",
      code: "records.unlink()",
      model_id: t.model("ir.model").search([["model", "=", "res.partner"]]).id,
    },
  ]);
  registry.category("actions").add("ring", () => assert.step("rang"));
  const forged = { action: { description: { type: "ir.actions.server", id } } };
  const urls = [`/odoo/${ada}/action-${id}`, "/odoo/ring", withState({ action: "ring" }, forged)];
  for (const url of [
    ...urls,
    withState({ model: "res.partner" }, { action: { description: { tag: "ring" } } }),
  ]) {
    await visit(url);
    assert.strictEqual(t.text(".modal-title"), "Not found", url);
  }
  assert.deepEqual(t.calls("/web/action/run"), []);
  assert.verifySteps([]);
});

QUnit.test("a report's frame takes no other address from a URL", async (assert) => {
  await openOwls();
  const description = {
    tag: "report.client_action",
    params: { report_url: "/report/../web/session/logout" },
  };
  await visit(withState({ model: "res.partner" }, { action: { description } }));
  assert.strictEqual(t.find("iframe").getAttribute("src"), "about:blank");
});

QUnit.test(
  "an action that version 1 kept in the tab still opens, and a damaged entry is ignored",
  async (assert) => {
    const [ada] = await openOwls();
    const kept = { "res.partner": { name: "Kept", res_model: "res.partner", domain: [["id", "=", ada]] } };
    sessionStorage.setItem("tyto.actions.v1", JSON.stringify(kept));
    await visit("/odoo/res.partner");
    assert.deepEqual([t.text(".o_last_breadcrumb_item"), names()], ["Kept", ["Ada"]]);
    sessionStorage.setItem("tyto.actions.v1", "{");
    await visit("/odoo/res.partner");
    assert.strictEqual(names().length, 3);
  },
);

QUnit.test("a screen that fails or is overtaken leaves the stack and the route alone", async (assert) => {
  const { env } = await t.mountClient({ res_model: "res.partner" });
  class Broken extends Blank {
    setup() {
      throw new Error("Broken on purpose");
    }
  }
  registry.category("actions").add("blank", Blank).add("broken", Broken);
  const controllerOf = (tag) => clientController(prepareAction({ tag }));
  const stack = new ActionStack(env);
  const [overtaken, shown] = [controllerOf("broken"), controllerOf("blank")];
  await Promise.all([stack.show([overtaken]), stack.show([shown])]);
  await assert.rejects(stack.show([shown, controllerOf("broken")]));
  assert.deepEqual(
    [stack.controllers.length, stack.current === shown, currentUrl()],
    [1, true, "/odoo/blank"],
  );
});

QUnit.test(
  "a function with a path opens from its URL, but not from a description that claims one",
  async (assert) => {
    await openOwls();
    const leadToOwls = Object.assign(() => (assert.step("led"), "owls"), { path: "to-owls" });
    registry.category("actions").add("lead", leadToOwls);
    await visit("/odoo/to-owls");
    assert.strictEqual(names().length, 3);
    await visit(withState({ action: "owls" }, { action: { description: { id: 1, tag: "lead" } } }));
    assert.strictEqual(t.text(".modal-title"), "Not found");
    assert.verifySteps(["led"]);
  },
);

QUnit.test("whatever a state holds, a screen opens and nothing crashes or is written", async (assert) => {
  const [ada] = await openOwls();
  const errors = t.catchErrors();
  const word = fc.constantFrom(
    "name",
    "city",
    "gone",
    "create_date:week",
    "city:nope",
    "",
    "__count",
    "pie",
    "year",
  );
  const junk = fc.oneof(
    word,
    fc.array(word, { maxLength: 2 }),
    fc.integer({ min: -1, max: 3 }),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const some = (keys, more = {}) =>
    fc.record(
      { ...Object.fromEntries(keys.split(" ").map((key) => [key, junk])), ...more },
      { requiredKeys: [] },
    );
  const facet = some("groupBy filter domain context values options", {
    item: fc.constantFrom("field:name", "dateFilter:created", "groupBy:by_city", undefined),
  });
  const axis = some("groupBy openDepth toggled");
  const saved = some("records", {
    action: some("context", { description: some("id name domain views limit flags params search_view_id") }),
    search: some("panel", { facets: fc.array(facet, { maxLength: 2 }) }),
    view: some("order offset limit groups measures measure mode groupBy sorted date scale ticks", {
      row: axis,
      col: axis,
    }),
  });
  const viewType = fc.constantFrom("list", "kanban", "pivot", "graph", "calendar", "form", "gone");
  for (const [state, view_type] of fc.sample(fc.tuple(saved, viewType), { seed: 5, numRuns: 60 })) {
    const record =
      view_type === "form" ? [{ action: "owls", resId: ada, saved: { records: state.records } }] : [];
    await visit(stateToUrl({ view_type, actionStack: [{ action: "owls", saved: state }, ...record] }));
    const isUp = t.findAll(".o_view_controller, .modal-title:text(Not found)").length > 0;
    assert.deepEqual([isUp, errors.splice(0).map(String)], [true, []], JSON.stringify([view_type, state]));
  }
  assert.deepEqual(
    ["write", "create", "unlink", "web_save"].flatMap((method) => t.calls(method)),
    [],
  );
});

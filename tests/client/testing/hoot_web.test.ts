import { describe, expect, queryAllTexts, test } from "@odoo/hoot";
import * as web from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { WebClient } from "@web/webclient/webclient";

const { contains, fields, models, mountView } = web;

class Egg extends models.Model {
  name = fields.Char();
  sequence = fields.Integer();
  laid = fields.Date();
  keeper_ids = fields.Many2many({ relation: "res.partner" });
  _order = "sequence";
  _records = ["A", "B", "C"].map((name, index) => ({
    id: index + 1,
    name,
    sequence: index,
    laid: "2019-03-01",
  }));
  _views = {
    list: `<list><field name="sequence" widget="handle"/><field name="name"/></list>`,
    form: `<form><field name="name"/></form>`,
    search: `<search><filter name="a" string="Just A" domain="[('name', '=', 'A')]"/>
      <filter name="month" string="Laid" context="{'group_by': 'laid'}"/></search>`,
  };
  weigh() {
    // eslint-disable-next-line prefer-rest-params -- as Odoo's tests call it
    const { ids, unit, digits, context } = web.getKwArgs(arguments, "ids", "unit", "digits");
    return [ids, unit, digits, context.lang];
  }
}

class ResPartner extends web.webModels.ResPartner {
  _records = [{ id: 90, name: "Keeper" }];
}

web.defineModels([Egg, ResPartner]);

const names = () => queryAllTexts(".o_data_cell[name=name]");
const mountList = (options = {}) => mountView({ type: "list", resModel: "egg", ...options });

test("a row is dragged", async () => {
  await mountList();
  await contains(".o_row_handle:first").dragAndDrop(".o_data_row:last", { position: "bottom" });
  expect(names()).toEqual(["B", "C", "A"]);
});

test("a row that is dropped on another takes its place, from either side", async () => {
  await mountList();
  await contains(".o_row_handle:last").dragAndDrop(".o_data_row:eq(1)");
  expect(names()).toEqual(["A", "C", "B"]);
  await contains(".o_row_handle:first").dragAndDrop(".o_data_row:eq(1)");
  expect(names()).toEqual(["C", "A", "B"]);
});

test("the pager and the view switcher", async () => {
  web.defineActions([
    {
      id: 1,
      name: "Eggs",
      res_model: "egg",
      limit: 2,
      views: [
        [false, "list"],
        [false, "kanban"],
      ],
    },
  ]);
  web.defineMenus([{ id: 1, xmlid: "eggs", children: [{ id: 2, name: "All", actionID: 1 }], actionID: 1 }]);
  await web.mountWithCleanup(WebClient);
  expect(web.getService("menu").getMenu(2)).toMatchObject({ appID: 1, name: "All" });
  expect(web.getService("menu").getCurrentApp().xmlid).toBe("eggs");
  await web.pagerNext();
  expect(names()).toEqual(["C"]);
  await web.switchView("kanban");
  expect(".o_kanban_view").toHaveCount(1);
});

test("a search is grouped, and saved as a favourite", async () => {
  await mountList();
  await web.toggleSearchBarMenu();
  await web.toggleMenuItem("Just A");
  expect(web.isItemSelected("Just A")).toBe(true);
  expect(web.getDropdownMenu()).toHaveText(/Just A/);
  await web.toggleMenuItem("Laid");
  await web.toggleMenuItemOption("Laid", "Year");
  expect(".o_group_name").toHaveText(/2019 \(1\)/);
  await web.toggleSaveFavorite();
  await web.editFavoriteName("Mine");
  await web.saveFavorite();
  expect(web.getFacetTexts()).toEqual(["Mine"]);
});

test("a duplicate is named as a copy, and every call is a step", async () => {
  web.stepAllNetworkCalls();
  const view = await mountView({ type: "form", resModel: "egg", resId: 1, actionMenus: {} });
  expect.verifySteps(["/web/webclient/translations", "/web/webclient/load_menus", "get_views", "web_read"]);
  await web.toggleActionMenu();
  await web.toggleMenuItem("Duplicate");
  expect.verifySteps(["copy", "web_read"]);
  expect(web.findComponent(view, ({ model }) => model).model.root.data.name).toBe("A (copy)");
});

test("a method takes keyword arguments", async () => {
  const { orm } = (await web.makeMockEnv()).services;
  expect(await orm.call("egg", "weigh", [[1], "g"], { digits: 2 })).toEqual([[1], "g", 2, "en"]);
});

test("commands link the records of a model that is only added to", async () => {
  const { env } = await web.makeMockServer();
  env.egg.write([1], { keeper_ids: [web.Command.link(90)] });
  expect(env.egg[0].keeper_ids).toEqual([90]);
  expect(env["res.partner"].browse(web.serverState.partnerId)).toHaveLength(1);
});

test("withUser makes calls as another user, for a while", async () => {
  const { orm } = (await web.makeMockEnv()).services;
  const [demo] = await orm.search("res.users", [["login", "=", "demo"]]);
  const create = () => orm.create("egg", [{ name: "D" }]);
  const ids = [...(await web.withUser(demo, create)), ...(await create())];
  expect(web.MockServer.env.egg.browse(ids).map((egg) => egg.create_uid)).toEqual([demo, 7]);
});

test("parent gives the answer at once, as plain data", async () => {
  web.onRpc("search", ({ parent }) => parent().map((id) => -id));
  expect(await (await web.makeMockEnv()).services.orm.search("egg", [])).toEqual([-1, -2, -3]);
});

test("a test's partners and users keep apart, and are the only partners", async () => {
  class Partner extends models.Model {
    _name = "res.partner";
    _records = [1, 2].map((id) => ({ id, name: `Partner ${id}` }));
  }
  class User extends models.Model {
    _name = "res.users";
    _records = [1, 2, 17].map((id) => ({ id, name: `User ${id}` }));
  }
  web.defineModels([Partner, User]);
  const { orm } = (await web.makeMockEnv()).services;
  expect(await orm.call("res.partner", "name_search")).toEqual([1, 2].map((id) => [id, `Partner ${id}`]));
  expect((await orm.read("res.users", [2, 17], ["name"])).map(({ name }) => name)).toEqual([
    "User 2",
    "User 17",
  ]);
});

test("the client opens on nothing, and a view of the test takes an installed one's id", async () => {
  class Note extends models.Model {
    _rec_name = "display_name";
    points = fields.Generic({ type: "chart" });
    _views = { "form,1": `<form><field name="display_name"/></form>` };
  }
  web.defineModels([Note]);
  await web.mountWebClient();
  expect(".o_action_manager > *").toHaveCount(0);
  await web
    .getService("action")
    .doAction({ type: "ir.actions.act_window", res_model: "note", views: [[1, "form"]] });
  await web.fieldInput("display_name").edit("Hatched");
  await web.clickSave();
  expect(web.MockServer.env.note[0].display_name).toBe("Hatched");
});

test("browser.location is patched, and never loads another document", () => {
  browser.location.reload();
  browser.location.href = "/odoo/elsewhere";
  expect(browser.location.pathname).toBe("/odoo/elsewhere");
  web.patchWithCleanup(browser.location, { reload: () => expect.step("reload") });
  browser.location.reload();
  expect.verifySteps(["reload"]);
});

test("a dialog is mounted by itself", async () => {
  await web.makeDialogMockEnv();
  await web.mountWithCleanup(Dialog, { props: { title: "Hatch", slots: { default: {} } } });
  expect(".modal-title").toHaveText("Hatch");
});

describe("set up for each test", () => {
  const subject = { word: () => "egg" };
  web.preloadBundle("web.chartjs_lib");
  web.patchTranslations({ egg: "œuf" });
  web.clearRegistry(registry.category("systray"));
  web.patchWithCleanup(subject, {
    word() {
      return _t(super.word());
    },
  });

  test("bundles, translations, registries and patches", () => {
    expect([typeof Chart, subject.word(), registry.category("systray").getAll()]).toEqual([
      "function",
      "œuf",
      [],
    ]);
  });
});

// What a test gets when it makes its own models up.
import { expect, queryAllTexts, test } from "@odoo/hoot";
import * as web from "@web/../tests/web_test_helpers";

const { fields, models, mountView } = web;

class Nest extends models.Model {
  name = fields.Char({ required: true });
  twig_count = fields.Integer();
  width = fields.Float({ digits: [4, 1] });
  shape = fields.Selection({ selection: [["cup", "Cup"]] });
  keeper_id = fields.Many2one({ relation: "res.partner" });
  chick_ids = fields.One2many({ relation: "chick", relation_field: "nest_id" });
  guest_ids = fields.Many2many({ relation: "chick" });
  rival_ids = fields.Many2many({ relation: "chick" });
  _records = [
    { id: 1, name: "High", chick_ids: [2, 1], guest_ids: [1, 99], keeper_id: 1 },
    { id: 2, shape: "dome", width: 1.25, chick_ids: [1] },
  ];
}

class Chick extends models.Model {
  name = fields.Char();
  nest_id = fields.Many2one({ relation: "nest" });
  _records = [
    { id: 1, name: "Pip" },
    { id: 2, name: "Wren" },
  ];
}

class Keeper extends models.Model {
  _name = "res.partner";
  name = fields.Char();
  _records = [{ id: 1, name: "Ida" }];
}

web.defineModels([Nest, Chick, Keeper]);

const startOrm = async () => (await web.makeMockEnv()).services.orm;

test("records are kept as they are given", async () => {
  const orm = await startOrm();
  const [first, second] = await orm.read("nest", [1, 2], []);
  expect(first).toMatchObject({ chick_ids: [2, 1], guest_ids: [1], rival_ids: [] });
  expect(second).toMatchObject({ name: false, shape: "dome", width: 1.25, chick_ids: [1] });
});

test("a one2many that no record gives follows its lines", async () => {
  Nest._records = [{ id: 1 }];
  Chick._records[1].nest_id = 1;
  expect((await web.makeMockServer()).env.nest[0].chick_ids).toEqual([2]);
});

test("an installed model stays strict", async () => {
  const orm = await startOrm();
  await expect(orm.create("res.country", [{}])).rejects.toThrow();
});

test("a model that replaces an installed one shows only its own records and fields", async () => {
  const orm = await startOrm();
  expect(web.MockServer.env["res.partner"].map(({ name }) => name)).toEqual(["Ida"]);
  expect(await orm.create("res.partner", [{ name: "Jo" }])).toEqual([2]);
  const { views, models: described } = await orm.call("res.partner", "get_views", [[[false, "search"]]]);
  expect(views.search.arch).toBe("<search/>");
  expect(Object.keys(described["res.partner"].fields).sort()).toEqual([
    "create_date",
    "display_name",
    "id",
    "name",
    "write_date",
  ]);
});

test("calls are made as the user of Odoo's tests", async () => {
  web.onRpc("search", ({ kwargs }) => expect.step(kwargs.context));
  await (await startOrm()).search("nest", []);
  expect.verifySteps([{ lang: "en", tz: "taht", uid: 7, allowed_company_ids: [1] }]);
});

test("labels come from the fields' names", async () => {
  const arch = `<list><field name="twig_count"/><field name="guest_ids"/></list>`;
  await mountView({ type: "list", resModel: "nest", arch });
  expect(queryAllTexts`th[data-name]`).toEqual(["Twig count", "Guests"]);
});

test("an onchange gets plain values, and its commands reach the form", async () => {
  Nest._onChanges.twig_count = (nest) => {
    nest.name = `${nest.chick_ids} in ${nest.twig_count}`;
    nest.chick_ids = [web.Command.delete(2), web.Command.create({ name: "New" })];
  };
  const arch = `<form><field name="name"/><field name="twig_count"/>
    <field name="chick_ids"><list><field name="name"/></list></field></form>`;
  await mountView({ type: "form", resModel: "nest", resId: 1, arch });
  await web.fieldInput("twig_count").edit("5");
  expect(".o_field_char[name=name] input").toHaveValue("2,1 in 5");
  expect(queryAllTexts(".o_data_cell")).toEqual(["Pip", "New"]);
});

test("_filters are the model's favourites", async () => {
  Nest._filters = [
    { id: 1, name: "Tall", domain: "[('id', '=', 1)]", context: "{}", sort: "[]", is_default: true },
  ];
  await mountView({ type: "list", resModel: "nest", loadIrFilters: true });
  expect(web.getFacetTexts()).toEqual(["Tall"]);
  expect(".o_data_row").toHaveCount(1);
});

test("a number that a record lacks is 0, and sorts first", async () => {
  Nest._records[0].twig_count = 3;
  expect(await (await startOrm()).search("nest", [], { order: "twig_count" })).toEqual([2, 1]);
});

test("two models give a view the same id", async () => {
  Nest._views = { "list,1": `<list><field name="width"/></list>` };
  Chick._views = { "list,1": `<list><field name="name"/></list>` };
  await mountView({ type: "list", resModel: "nest", viewId: 1 });
  expect(queryAllTexts("th[data-name]")).toEqual(["Width"]);
});

import fc from "fast-check";
import QUnit from "qunit";
import { locationOf } from "../../../formats/xml/parse";
import { applyOperation } from "../../../server-mock/install/operations";
import { readCsv } from "../../../tooling/stages/data/records/csv";
import { XmlDataReader } from "../../../tooling/stages/data/records/xml";
import { install, LIBRARY, projectAt, writeAddon } from "../../server-mock/support";

const ITEM = `
class Item(models.Model):
    _name = "shop.item"
    name = fields.Char(required=True)
    price = fields.Float()
    total = fields.Float(compute="_compute_total")
    def restock(self, count): pass
`;
const view = (id, arch, more = "") =>
  `<record id="${id}" model="ir.ui.view"><field name="model">shop.item</field>${more}<field name="arch" type="xml">\n${arch}</field></record>`;

QUnit.module("reading an addon's Python and data");

QUnit.test("declarations follow imports, constants and each kind of inheritance", async (assert) => {
  const python = `
from .constants import _KINDS
class Named(models.AbstractModel):
    _name = "shop.named"
    name: str = fields.Char(_("Title"), size=4)
class Item(models.Model):
    _name = "shop.item"
    _inherit = ["shop.named"]
    def _default_code(self):
        return "%s-%s" % (self.env.user.login, self.env.context.get("n", 0))
    kind = fields.Selection(_KINDS, default=_KINDS[1][0])
    code = fields.Char(default=_default_code)
    again = fields.Char(default=lambda self: self._default_code().upper())
    year = fields.Selection("_years")
    def _years(self):
        return [(str(y), str(y)) for y in range(2020, 2022)]
class More(models.Model):
    _inherit = "shop.item"
    kind = fields.Selection(selection_add=[("c", "C"), ("b",)])
    name = fields.Char(required=True)
class Copy(models.Model):
    _name = "shop.copy"
    _inherit = "shop.item"
`;
  const files = {
    "models.py": python,
    "constants.py": `_KINDS = [("a", "A"), ("b", "B")]`,
    "unused.py": ITEM,
  };
  const { call, summary } = await install(writeAddon(files));
  assert.deepEqual(
    await call("shop.copy", "fields_get", [
      ["name", "kind", "year", "price"],
      ["string", "size", "required", "selection"],
    ]),
    {
      name: { string: "Title", size: 4, required: true },
      kind: {
        string: "Kind",
        required: false,
        selection: [
          ["a", "A"],
          ["c", "C"],
          ["b", "B"],
        ],
      },
      year: {
        string: "Year",
        required: false,
        selection: [
          ["2020", "2020"],
          ["2021", "2021"],
        ],
      },
    },
  );
  assert.deepEqual(
    await call("shop.item", "default_get", [["kind", "code", "again"]], { context: { n: 5 } }),
    { kind: "b", code: "admin-5", again: "ADMIN-5" },
  );
  assert.deepEqual(summary(), []);
});

QUnit.test("what needs Python says where it is and what to write", async (assert) => {
  const controller = `class Main(http.Controller):\n    @http.route("/shop/<int:id>", type="json")\n    def show(self, id): pass`;
  const { call, rpc, summary } = await install(writeAddon({ "models.py": ITEM + controller }));
  const id = await call("shop.item", "create", [{ name: "Pen" }]);
  await assert.rejects(call("shop.item", "restock", [[id], 5]), ({ message }) =>
    /^No mock answers shop.item.restock, called with \[\[1\],5\].\n.*shop\/models.py:8.*restock\(self, \{ params: \{ count \} \}\)/s.test(
      message,
    ),
  );
  await assert.rejects(rpc("/shop/3"), /No mock answers \/shop\/<int:id>.*shop\/models.py:11/s);
  assert.deepEqual(await call("shop.item", "read", [[id, id], ["total"]]), [
    { id, total: 0 },
    { id, total: 0 },
  ]);
  assert.deepEqual(summary(), ["warning compute_unmocked shop/models.py:7"]);
});

QUnit.test("a slip in a mock is named, and the other mocks still answer", async (assert) => {
  const mock = (model) => `export default { models: { "shop.item": ${model} } };`;
  const files = {
    "models.py": ITEM,
    "mocks/a.ts": mock("{ method: {} }"),
    "mocks/b.ts": mock("{ compute: { totl: () => 1 } }"),
    "mocks/c.ts": mock("{ methods: { restock: (self, { params }) => params.count * self.length } }"),
  };
  const { call, diagnostics } = await install(writeAddon(files));
  const advice = diagnostics.map(
    ({ location, message }) => `${location.file} ${/Did you mean.*/.exec(message)}`,
  );
  assert.deepEqual(advice, ["shop/mocks/a.ts Did you mean methods?", "shop/mocks/b.ts Did you mean total?"]);
  assert.deepEqual(
    [await call("shop.item", "restock", [[1, 2], 5]), await call("shop.item", "restock", [1], { count: 3 })],
    [10, 3],
  );
});

QUnit.test("a bad record names its line, and the rest loads", async (assert) => {
  const xml = `<odoo>
    <record id="bad" model="shop.item"><field name="name">Bad</field>
      <field name="price">cheap</field></record>
    <record id="typo" model="shop.item"><field name="name">Typo</field><field name="prise">1</field></record>
    <record id="huge" model="shop.item"><field name="name" eval="'a' * 10**10"/></record>
    <record id="gone" model="shop.item"><field name="name">Gone</field></record><delete model="shop.item" id="gone"/>
    <function model="shop.item" name="restock"/>
    <menuitem id="menu" action="nothing"/>
  </odoo>`;
  const csv = 'id;name;price\r\n\r\na;"Two\nlines";1,5\n;;\nb;;2\nc;Wide;3;4\n';
  const { call, summary, diagnostics } = await install(
    writeAddon({ "models.py": ITEM, "data.xml": xml, "shop.item.csv": csv }),
  );
  assert.deepEqual(
    await call("shop.item", "search_read", [[], ["name", "price"]]).then((rows) =>
      rows.map(({ name, price }) => [name, price]),
    ),
    [
      ["Typo", 0],
      ["Two\nlines", 1.5],
    ],
  );
  assert.deepEqual(summary().sort(), [
    "error csv_syntax shop/shop.item.csv:7",
    "error field_unknown shop/data.xml:4",
    "error record_invalid shop/data.xml:3",
    "error record_invalid shop/data.xml:5",
    "error record_invalid shop/shop.item.csv:6",
    "error xml_id_unknown shop/data.xml:8",
    "warning data_skipped shop/data.xml:7",
  ]);
  assert.equal(diagnostics.find(({ code }) => code === "field_unknown").hint, "Did you mean price?");
});

QUnit.test("each node of a combined view knows its place", async (assert) => {
  const first = view("form", `<form><field\n  name="name"/></form>`);
  const second = view(
    "more",
    `  <field name="name" position="after"><field name="price"/></field>\n<xpath expr="//sheet"/>`,
    '<field name="inherit_id" ref="form"/>',
  );
  const { server, summary } = await install(
    writeAddon({ "models.py": ITEM, "a.xml": `<odoo>${first}</odoo>`, "b.xml": `<odoo>${second}</odoo>` }),
  );
  const fields = [
    ...server
      .views()
      .find(({ name }) => name === "shop.form")
      .arch.getElementsByTagName("field"),
  ];
  assert.deepEqual(
    fields.map((field) => Object.values(locationOf(field, "name")).join(":")),
    ["shop/a.xml:3:9", "shop/b.xml:2:52"],
  );
  assert.deepEqual(summary(), ["error view_no_match shop/b.xml:3"]);
});

QUnit.test(
  "what an absent addon would bring gets stand-ins and warnings, and the menu opens",
  async (assert) => {
    const python = `
class Order(models.Model):
    _inherit = "sale.order"
    depot_id = fields.Many2one("stock.warehouse")
    depot_code = fields.Char(related="depot_id.code")`;
    const xml = `<odoo>
    ${view("list", `<tree><field name="partner_id"/><field name="depot_code" invisible="state == 'draft'"/></tree>`).replace("shop.item", "sale.order")}
    ${view("more", `<field name="note" position="after"/>`, '<field name="inherit_id" ref="sale.view_order_form"/>').replace("shop.item", "sale.order")}
    <record id="orders" model="ir.actions.act_window"><field name="res_model">sale.order</field><field name="name">Orders</field></record>
    <menuitem id="menu" parent="sale.sale_menu_root" action="orders" groups="sale.group_manager"/>
  </odoo>`;
    const { call, request, diagnostics } = await install(
      writeAddon({ "models.py": python, "views.xml": xml }, ["sale"]),
    );
    assert.deepEqual(
      [...new Set(diagnostics.map(({ severity, code }) => `${severity} ${code}`))],
      ["warning model_absent", "warning xml_id_absent"],
    );
    const menus = await (await request("/web/webclient/load_menus/1")).json();
    assert.equal(menus[Object.values(menus).find(({ xmlid }) => xmlid === "shop.menu").appID].name, "Sale");
    const { models } = await call("sale.order", "get_views", [[[false, "list"]]]);
    assert.deepEqual(Object.keys(models["sale.order"].fields).sort(), [
      "depot_code",
      "id",
      "partner_id",
      "state",
      "write_date",
    ]);
  },
);

QUnit.test("a field whose type was guessed wrong asks for a mock", async (assert) => {
  const xml = `<odoo><record id="rules" model="ir.actions.act_window"><field name="name">Rules</field>
    <field name="res_model">sale.rule</field><field name="domain">[("price_kind", "=", "fixed")]</field></record></odoo>`;
  const { call } = await install(writeAddon({ "models.py": "", "views.xml": xml }, ["sale"]));
  await assert.rejects(
    call("sale.rule", "search", [[["price_kind", "=", "fixed"]]]),
    /No mock answers for the field price_kind[^]*fields: \{ price_kind:/,
  );
});

QUnit.test("translations reach labels, menus, views and the client", async (assert) => {
  const po =
    '#: model:ir.model.fields,field_description:shop.x\nmsgid "Price"\nmsgstr "Prijs"\n\n#. odoo-javascript\n#: code:addons/shop/static/a.js:0\nmsgid "Buy"\nmsgstr "Koop"\n';
  const xml = `<odoo>${view("form", `<form><p> Buy </p><field name="price"/></form>`)}<menuitem id="m" name="Price" action="base.action_partner_form"/></odoo>`;
  const { call, request } = await install(
    writeAddon({ "models.py": ITEM, "i18n/nl.po": po, "views.xml": xml }),
  );
  await call("res.users", "write", [[2], { lang: "nl" }]);
  const { views, models } = await call("shop.item", "get_views", [[[false, "form"]]], {
    context: { lang: "nl" },
  });
  assert.deepEqual(
    [views.form.arch.includes("<p> Koop </p>"), models["shop.item"].fields.price.string],
    [true, "Prijs"],
  );
  assert.true((await (await request("/web/webclient/load_menus/1")).text()).includes('"Prijs"'));
  const { modules, lang_parameters } = await (await request("/web/webclient/translations/1?lang=nl")).json();
  assert.deepEqual([modules.shop.messages, lang_parameters.name], [[{ id: "Buy", string: "Koop" }], "Dutch"]);
});

QUnit.test("a controller that only renders a template is served as a page", async (assert) => {
  const python = `class Main(http.Controller):\n    @http.route(["/play"], auth="public")\n    def play(self):\n        """Doc."""\n        return request.render("shop.page")`;
  const xml = `<odoo><template id="page"><html><head><t t-call-assets="shop.a" t-js="false"/><t t-call-assets="shop.a"/></head><body class="b"/></html></template></odoo>`;
  const { request } = await install(writeAddon({ "models.py": python, "page.xml": xml }));
  const html = await (await request("/play")).text();
  assert.true(
    html.endsWith(
      '<html><head><script src="/tyto/assets/loader.js" data-bundle="shop.a"></script></head><body class="b"></body></html>',
    ),
    html,
  );
});

QUnit.test("sample records are the same at every start, and only fill empty models", async (assert) => {
  const folder = writeAddon({ "models.py": ITEM });
  const [first, second] = [await install(folder, { sample: 30 }), await install(folder, { sample: 30 })];
  const items = await first.call("shop.item", "search_read", [[], ["name", "price"]]);
  assert.deepEqual([items.length, new Set(items.map((item) => item.name)).size > 20], [30, true]);
  assert.deepEqual(await second.call("shop.item", "search_read", [[], ["name", "price"]]), items);
  assert.equal(await first.call("res.company", "search_count", [[]]), 1);
});

QUnit.test(
  "any data file loads or is reported with a place, never as a fault of JavaScript",
  async (assert) => {
    const { server, diagnostics } = await install(LIBRARY);
    const project = projectAt(LIBRARY);
    const report = (diagnostic) => diagnostics.push(diagnostic);
    const names = fc.constantFrom(
      "name",
      "pages",
      "price",
      "published",
      "state",
      "author_id",
      "tag_ids",
      "loan_ids",
      "cover",
      "notes",
      "active",
      "id",
      "__proto__",
      "",
    );
    const values = fc.constantFrom(
      "",
      "1",
      "x",
      "None",
      "[]",
      "{}",
      "[1]",
      "[(6,)]",
      "[(0, 0, 1)]",
      "[(1, 99, {})]",
      "ref(1)",
      "book_01",
      "(",
      "[[[]]]",
      "1e99",
      "env",
      "2024-02-30",
    );
    const field = fc.tuple(names, fc.constantFrom("eval", "ref", "search", "file", "type", "text"), values);
    const load = (fields) => {
      const body = fields
        .map(([name, kind, value]) => `<field name="${name}" ${kind}="${value}">${value}</field>`)
        .join("");
      const xml = `<odoo><record model="library.book"><field name="name">x</field>${body}</record></odoo>`;
      const csv = `${fields.map(([name, kind]) => name + (kind === "ref" ? ":id" : "")).join()}\n${fields.map(([, , value]) => value).join()}`;
      const operations = [
        ...new XmlDataReader(project, project.addons.at(-1), xml, report).read("library/a.xml"),
        ...readCsv(csv, "library", "library/library.book.csv", report),
      ];
      for (const operation of operations) applyOperation(server.env(), operation);
    };
    fc.assert(fc.property(fc.array(field, { maxLength: 3 }), load), { seed: 18, numRuns: 600 });
    assert.true(diagnostics.length > 100);
    assert.deepEqual(
      diagnostics.filter(
        ({ message, location }) => !location || /Cannot read|is not a function|not iterable/.test(message),
      ),
      [],
    );
  },
);

QUnit.test("a stored display name whose compute has no mock is the record's name", async (assert) => {
  const python = `${ITEM}    display_name = fields.Char(compute="_compute_display_name", store=True)`;
  const { call } = await install(writeAddon({ "models.py": python }));
  const id = await call("shop.item", "create", [{ name: "Perch" }]);
  await call("shop.item", "write", [[id], { name: "Nest" }]);
  assert.deepEqual(await call("shop.item", "name_search", ["nes"]), [[id, "Nest"]]);
});

QUnit.test("a default that reads later records reaches those of base too", async (assert) => {
  const python = `
class Partner(models.Model):
    _inherit = "res.partner"
    money_id = fields.Many2one("res.currency", default=lambda self: self.env.user.company_id.currency_id.id)
    luck = fields.Integer(default=lambda self: dice.roll())`;
  const { server, diagnostics } = await install(writeAddon({ "models.py": python }));
  const { user, company } = server.env();
  assert.strictEqual(company.partner_id.money_id.id, company.currency_id.id);
  assert.strictEqual(user.partner_id.money_id.id, company.currency_id.id);
  assert.deepEqual(
    diagnostics.map(({ code, message }) => [code, message.includes("luck")]),
    [["argument_unmocked", true]],
  );
});

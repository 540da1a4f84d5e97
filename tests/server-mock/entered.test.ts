import QUnit from "qunit";
import { Keeper } from "../../server-mock/entered/keeper";
import { Ledger } from "../../server-mock/entered/ledger";
import { install, writeAddon } from "./support";

const MODELS = `
class Item(models.Model):
    _name = "shop.item"
    name = fields.Char()
    price = fields.Float()
    kind = fields.Selection([("tool", "Tool"), ("toy", "Toy")])
    twin_id = fields.Many2one("shop.item")
    partner_ids = fields.Many2many("res.partner")
    line_ids = fields.One2many("shop.line", "item_id")
    total = fields.Float(compute="_total", store=True)
    offer = fields.Float(compute="_offer", store=True, readonly=False)
class Line(models.Model):
    _name = "shop.line"
    name = fields.Char()
    amount = fields.Float()
    item_id = fields.Many2one("shop.item", required=True, ondelete="cascade")
`;

const mockWith = (total = `item.line_ids.mapped("amount").reduce((a, b) => a + b, 0)`, more = "") => `
export default { models: { "shop.item": { ${more} compute: {
  total: { depends: ["line_ids.amount"], get: (item) => ${total} },
  offer: { depends: ["price", "total"], get: (item) => item.price / 2 },
} } } };`;

const item = (id, more = "") =>
  `<record id="${id}" model="shop.item"><field name="name">${id}</field>${more}</record>`;
const lines = (...names) =>
  `<field name="line_ids" eval="[${names.map((name) => `(0, 0, {'name': '${name}', 'amount': 1})`)}]"/>`;
const action = (id, name = id) =>
  `<record id="${id}" model="ir.actions.act_window"><field name="name">${name}</field><field name="res_model">shop.item</field></record>`;
const SEQUENCE = `<record id="numbers" model="ir.sequence"><field name="name">N</field><field name="code">n</field></record>`;
const data = (...records) => ({ "data.xml": `<odoo>${records.join("")}</odoo>` });

const FILES = { "models.py": MODELS, "mocks/index.ts": mockWith(), ...data(item("a"), item("b")) };

/** Gives a function that installs the addon again, with some files changed, over all that was entered so far. */
function reinstaller() {
  const stored = [];
  const folder = writeAddon(FILES);
  let keeper;
  return async (changed = {}, options = {}) => {
    // Changes go through JSON and through a fold, as they do on their way to a disk and back.
    const store = () => stored.push(...JSON.parse(JSON.stringify(keeper.takeChanges())));
    if (keeper) store();
    keeper = new Keeper(new Ledger(new Ledger(stored).toChanges()), store);
    const installed = await install(writeAddon({ ...FILES, ...changed }, ["base"], folder), {
      keeper,
      ...options,
    });
    const read = (fields, model = "shop.item") => installed.call(model, "search_read", [[], fields]);
    const idOf = (xmlId) => installed.server.env().ref(`shop.${xmlId}`).id;
    return { ...installed, read, idOf };
  };
}

QUnit.module("entered records, across installs");

const ALL = ["name", "price", "kind", "twin_id", "partner_ids", "line_ids", "total", "offer"];

QUnit.test.each(
  "all is as it was entered, once a break is mended",
  {
    "a field's syntax": { "models.py": MODELS.replace("fields.Float()", "fields.Float(") },
    "a field's name": { "models.py": MODELS.replace("price", "prize") },
    "a field's type": { "models.py": MODELS.replace("price = fields.Float", "price = fields.Boolean") },
    "a selection's key": { "models.py": MODELS.replace('"toy"', '"tyo"') },
    "a relation": { "models.py": MODELS.replace('one("shop.item")', 'one("res.partner")') },
    "a model's name": { "models.py": MODELS.replace('_name = "shop.item"', '_name = "shop.itme"') },
    "an import": { "__init__.py": "from . import modles" },
    "the manifest": { "__manifest__.py": "{" },
    "the data file": { "data.xml": "<odoo><record" },
    "the mock": { "mocks/index.ts": "export default {" },
    "a compute": { "mocks/index.ts": mockWith("item.missing()") },
    "a branch without the model": { "models.py": "", "mocks/index.ts": "export default {}", ...data() },
  },
  async (assert, broken) => {
    const reinstall = reinstaller();
    const { call, read } = await reinstall();
    const values = { name: "mine", price: 8, kind: "toy", twin_id: 1, partner_ids: [1, 3], offer: 7 };
    await call("shop.item", "create", [{ ...values, line_ids: [[0, 0, { name: "l", amount: 5 }]] }]);
    await call("shop.item", "write", [
      [1],
      { name: "edited", twin_id: 3, line_ids: [[0, 0, { amount: 2 }]] },
    ]);
    await call("shop.item", "unlink", [[2]]);
    const entered = await read(ALL);
    assert.propContains(entered[1], { id: 3, price: 8, total: 5, offer: 7, twin_id: [1, "edited"] });

    // Work goes on during the break.
    await (await reinstall(broken)).call("res.partner", "create", [{ name: "Meanwhile" }]);
    const mended = await reinstall();
    assert.deepEqual([await mended.read(ALL), mended.summary()], [entered, []]);
    assert.strictEqual(await mended.call("res.partner", "search_count", [[["name", "=", "Meanwhile"]]]), 1);
  },
);

QUnit.test("a new demo record moves no id, attachment or sequence", async (assert) => {
  const reinstall = reinstaller();
  const first = await reinstall(data(item("a"), SEQUENCE));
  const next = ({ call }) => call("ir.sequence", "next_by_code", ["n"]);
  const id = await first.call("shop.item", "create", [{ name: await next(first) }]);
  await first.call("ir.attachment", "create", [{ name: "f", res_model: "shop.item", res_id: id }]);
  await first.call("shop.item", "unlink", [await first.call("shop.item", "create", [{ name: "gone" }])]);

  const second = await reinstall(
    data(SEQUENCE.replaceAll(/numbers|\bn\b/g, "other"), item("new"), item("a"), SEQUENCE),
  );
  assert.deepEqual(await second.read(["name"]), [
    { id: 1, name: "a" },
    { id: 2, name: "1" },
    { id: 4, name: "new" },
  ]);
  const [{ res_id }] = await second.call("ir.attachment", "search_read", [[["name", "=", "f"]], ["res_id"]]);
  assert.deepEqual([res_id, await next(second)], [2, "2"]);
});

QUnit.test("actions keep their ids when one is added, renamed or absent for a while", async (assert) => {
  const reinstall = reinstaller();
  const id = (await reinstall(data(action("list")))).idOf("list");
  await reinstall(data(action("other")));
  const { idOf } = await reinstall(data(action("before"), action("other"), action("list", "Renamed")));
  assert.deepEqual([idOf("list"), idOf("other"), idOf("before")], [id, id + 1, id + 2]);
});

QUnit.test(
  "an edit stays on its line when the data gains a line, or a record, with no XML id",
  async (assert) => {
    const reinstall = reinstaller();
    const nameless = (name) => item(name).replace(/ id="\w+"/, "");
    const { call } = await reinstall(data(item("a", lines("x", "y")), nameless("p")));
    await call("shop.line", "write", [[2], { amount: 9 }]);
    await call("shop.item", "write", [[2], { price: 4 }]);
    const { read } = await reinstall(data(item("a", lines("w", "x", "y")), nameless("o"), nameless("p")));
    const pairs = async (field, model?) =>
      (await read(["name", field], model)).map((row) => row.name + row[field]);
    assert.deepEqual(await pairs("amount", "shop.line"), ["x1", "y9", "w1"]);
    assert.deepEqual(
      [await pairs("price"), await pairs("total")],
      [
        ["a0", "p4", "o0"],
        ["a11", "p0", "o0"],
      ],
    );
  },
);

QUnit.test("an edit to the data shows in the fields that the user left alone", async (assert) => {
  const reinstall = reinstaller();
  await (await reinstall()).call("shop.item", "write", [[1], { name: "edited" }]);
  const { read } = await reinstall(data(item("a", `<field name="price">3</field>`)));
  assert.deepEqual(await read(["name", "price"]), [{ id: 1, name: "edited", price: 3 }]);
});

QUnit.test("what pointed to an absent record points to nothing, and to it again later", async (assert) => {
  const reinstall = reinstaller();
  const { call } = await reinstall();
  await call("shop.item", "create", [{ name: "mine", twin_id: 1 }]);
  await call("shop.line", "create", [{ name: "l", item_id: 1 }]);
  const without = await reinstall(data());
  await without.call("shop.item", "write", [[3], { name: "renamed" }]);
  assert.deepEqual(
    [await without.read(["twin_id"]), await without.read(["name"], "shop.line")],
    [[{ id: 3, twin_id: false }], []],
  );
  const { read } = await reinstall();
  assert.deepEqual((await read(["name", "twin_id"])).at(-1), { id: 3, name: "renamed", twin_id: [1, "a"] });
  assert.deepEqual(await read(["item_id"], "shop.line"), [{ id: 1, item_id: [1, "a"] }]);
});

QUnit.test("a new field gives its default, and an edited compute its new value", async (assert) => {
  const reinstall = reinstaller();
  await (await reinstall(data())).call("shop.item", "create", [{ name: "mine", price: 2, offer: 7 }]);
  const added = `active = fields.Boolean(default=True)\n    name = fields.Char(default="ignored")\n    kind =`;
  const { read } = await reinstall({
    ...data(),
    "models.py": MODELS.replace("kind =", added).replace("price = fields.Float", "price = fields.Char"),
    "mocks/index.ts": mockWith("100"),
  });
  assert.deepEqual(await read(["name", "active", "price", "total", "offer"]), [
    { id: 1, name: "mine", active: true, price: "2", total: 100, offer: 7 },
  ]);
});

QUnit.test("a value that cannot be shown is named", async (assert) => {
  const reinstall = reinstaller();
  await (await reinstall()).call("shop.item", "create", [{ name: "mine" }]);
  const { diagnostics } = await reinstall({
    ...data(),
    "models.py": MODELS.replace("name = fields.Char", "name = fields.Integer"),
  });
  assert.deepEqual(
    diagnostics.map(({ code, message, location }) => [code, /shop\.item\.name/.test(message), location.line]),
    [["records_not_kept", true, 5]],
  );
});

QUnit.test("sample records keep their ids and edits when their model changes", async (assert) => {
  const reinstall = reinstaller();
  await (await reinstall(data(), { sample: 3 })).call("shop.item", "write", [[2], { name: "edited" }]);
  const changed = {
    ...data(),
    "models.py": MODELS.replace("name = f", "code = fields.Char()\n    name = f"),
  };
  const rows = await (await reinstall(changed, { sample: 3 })).read(["name"]);
  assert.deepEqual([rows.map(({ id }) => id), rows[1].name], [[1, 2, 3], "edited"]);
});

QUnit.test("a reset holds across the next install", async (assert) => {
  const reinstall = reinstaller();
  const { call, rpc } = await reinstall();
  await call("shop.item", "create", [{ name: "mine" }]);
  await call("shop.item", "unlink", [[1]]);
  await rpc("/tyto/reset");
  assert.deepEqual(
    (await (await reinstall()).read(["name"])).map(({ name }) => name),
    ["a", "b"],
  );
});

QUnit.test(
  "a view added before another extends their parent first, as in a fresh install",
  async (assert) => {
    const view = (id, parent, arch) =>
      `<record id="${id}" model="ir.ui.view"><field name="name">${id}</field><field name="model">shop.item</field>
    ${parent && `<field name="inherit_id" ref="${parent}"/>`}<field name="arch" type="xml">${arch}</field></record>`;
    const form = view("form", "", "<form/>");
    const adding = (tag) => view(tag, "form", `<form position="inside"><${tag}/></form>`);
    const reinstall = reinstaller();
    await reinstall(data(form, adding("b")));
    const { call } = await reinstall(data(form, adding("i"), adding("b")));
    assert.strictEqual((await call("shop.item", "get_view", [])).arch, "<form><i/><b/></form>");
  },
);

QUnit.test("a dump of other data keeps its records, under new ids where theirs are taken", async (assert) => {
  const old = await install(writeAddon(FILES));
  const id = await old.call("shop.item", "create", [
    { name: "mine", partner_ids: [3], line_ids: [{ amount: 2 }] },
  ]);
  await old.call("shop.item", "write", [[2], { price: 6, twin_id: id }]);
  await old.call("ir.attachment", "create", [{ name: "f", res_model: "shop.item", res_id: id }]);

  const { server, call } = await install(
    writeAddon({ ...FILES, ...data(item("new"), item("a"), item("b")) }),
  );
  assert.true(server.load(JSON.parse(JSON.stringify(old.server.dump()))));
  assert.deepEqual(
    (
      await call("shop.item", "search_read", [[], ["name", "price", "twin_id", "partner_ids", "total"]])
    ).slice(2),
    [
      { id: 3, name: "b", price: 6, twin_id: [4, "mine"], partner_ids: [], total: 0 },
      { id: 4, name: "mine", price: 0, twin_id: false, partner_ids: [3], total: 2 },
    ],
  );
  assert.strictEqual((await call("ir.attachment", "search_read", [[["name", "=", "f"]]]))[0].res_id, 4);
});

QUnit.module("an async mock", (hooks) => {
  let server, call, rpc;
  const names = async () => (await call("shop.item", "search_read", [[], ["name"]])).map(({ name }) => name);
  const define = (model) => server.define({ models: { "shop.item": model } });
  hooks.before(async () => ({ server, call, rpc } = await install(writeAddon(FILES))));
  hooks.afterEach(() => server.restore());

  QUnit.test("that throws is undone whole, while a call made meanwhile stands", async (assert) => {
    let goOn;
    const isWaiting = new Promise((resolve) => {
      async function risky(self) {
        self.write({ name: "before" });
        await new Promise((release) => resolve((goOn = release)));
        self.create({ name: "after" });
        self.browse(2).unlink();
        throw new Error("no");
      }
      define({ methods: { risky } });
    });
    const failing = call("shop.item", "risky", [[1]]);
    await isWaiting;
    await call("shop.item", "write", [[1], { price: 5 }]);
    goOn();
    await assert.rejects(failing, /no/);
    assert.deepEqual([await names(), server.env().ref("shop.a").price], [["a", "b"], 5]);
  });

  QUnit.test.each(
    "fails the save that it is part of",
    {
      override: {
        methods: {
          write: async (self, { super: next }) => (await 0, next(), Promise.reject(new Error("no"))),
        },
      },
      constraint: { constraints: { name: async () => Promise.reject(new Error("no")) } },
    },
    async (assert, model) => {
      define(model);
      await assert.rejects(call("shop.item", "web_save", [[1], { name: "x" }, {}]), /no/);
      assert.deepEqual(await names(), ["a", "b"]);
    },
  );

  QUnit.test("that succeeds is kept, and a button gets its action", async (assert) => {
    async function open(self) {
      await 0;
      self.name = "opened";
      return { type: "ir.actions.client", tag: "reload" };
    }
    define({ methods: { open } });
    const given = await rpc("/web/dataset/call_button", { model: "shop.item", method: "open", args: [[1]] });
    assert.deepEqual([given.tag, await names()], ["reload", ["opened", "b"]]);
  });
});

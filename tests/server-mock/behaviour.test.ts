import QUnit from "qunit";
import { install, writeAddon } from "./support";

const MODELS = `
class Shelf(models.Model):
    _name = "shop.shelf"
    name = fields.Char()
    item_ids = fields.One2many("shop.item", "shelf_id")
    best_id = fields.Many2one("shop.item")
    liked_ids = fields.Many2many("shop.item")
class Item(models.Model):
    _name = "shop.item"
    name = fields.Char()
    shelf_id = fields.Many2one("shop.shelf")
    parent_id = fields.Many2one("shop.item")
    price = fields.Float()
    tax = fields.Float(compute="_compute_amounts", store=True, readonly=False)
    total = fields.Float(compute="_compute_amounts", store=True)
    label = fields.Char(compute="_compute_texts")
    trail = fields.Char(compute="_compute_texts")
    @api.depends("price")
    def _compute_amounts(self): pass
    @api.depends("name", "parent_id.trail")
    def _compute_texts(self): pass
`;

const [ITEM, SHELF] = ["shop.item", "shop.shelf"];
const NAME = { fields: { display_name: {} } };

// Where each is called was observed on a real Odoo 18.
QUnit.module("an override is heard wherever Odoo calls it", (hooks) => {
  let server, call, start;
  const mock = (model) => server.define({ models: { [ITEM]: model } });

  hooks.before(async () => {
    ({ server, call } = await install(writeAddon({ "models.py": MODELS })));
    await call(SHELF, "create", [{ name: "Top" }]);
    await call(ITEM, "create", [["Saw", "Secret"].map((name) => ({ name, shelf_id: 1, price: 10 }))]);
    await call(SHELF, "write", [[1], { best_id: 2, liked_ids: [2] }]);
    start = server.snapshot();
  });
  hooks.afterEach(() => server.restore(start));

  QUnit.test("read", async (assert) => {
    const read = (self, { super: next }) => next().map((values) => ({ ...values, name: `${values.name}!` }));
    mock({ methods: { read } });
    const name = { name: {} };
    const [shelf] = await call(SHELF, "web_read", [
      [1],
      { item_ids: { fields: name }, best_id: { fields: name } },
    ]);
    const seen = [
      (await call(ITEM, "web_read", [[1], name]))[0],
      (await call(ITEM, "web_search_read", [[], name])).records[0],
      (await call(ITEM, "web_save", [[1], { price: 1 }, name]))[0],
      (await call(ITEM, "onchange", [[], { name: "Saw" }, [], name])).value,
      shelf.item_ids[0],
      shelf.best_id,
    ];
    assert.deepEqual(
      seen.map((values) => values.name),
      ["Saw!", "Saw!", "Saw!", "Saw!", "Saw!", "Secret!"],
    );
  });

  QUnit.test("_search", async (assert) => {
    const _search = (self, { params, super: next }) =>
      next({ domain: [...params.domain, ["name", "!=", "Secret"]] });
    mock({ methods: { _search } });
    const shelvesWith = (...leaf) => call(SHELF, "search_count", [[leaf]]);
    const found = await call(ITEM, "web_search_read", [[], {}], { limit: 1 });
    assert.deepEqual(
      {
        search: await call(ITEM, "search", [[]]),
        count: await call(ITEM, "search_count", [[]]),
        searchRead: await call(ITEM, "search_read", [[], ["name"]]),
        length: found.length,
        names: await call(ITEM, "name_search", ["S"]),
        group: (await call(ITEM, "read_group", [[], [], ["shelf_id"]]))[0].shelf_id_count,
        lines: (await call(SHELF, "read", [[1], ["item_ids"]]))[0].item_ids,
        byMany2one: await shelvesWith("best_id", "ilike", "Secret"),
        byMany2many: await shelvesWith("liked_ids.name", "=", "Secret"),
        byOne2many: await shelvesWith("item_ids", "any", ["|", ["id", "=", 2], ["id", "=", 3]]),
        byIds: await shelvesWith("liked_ids", "in", [2]),
      },
      {
        search: [1],
        count: 1,
        searchRead: [{ id: 1, name: "Saw" }],
        length: 1,
        names: [[1, "Saw"]],
        group: 1,
        lines: [1],
        byMany2one: 0,
        byMany2many: 0,
        byOne2many: 0,
        byIds: 1,
      },
    );
    await assert.rejects(call(ITEM, "read", [[2], ["name"]]), (error) => error.name.endsWith("AccessError"));
    assert.deepEqual(await call(ITEM, "web_save", [[1], { name: "Secret" }, { name: {} }]), [
      { id: 1, name: "Secret" },
    ]);
  });

  QUnit.test("_compute_display_name, with the earlier name behind super", async (assert) => {
    const batches = [];
    const _compute_display_name = (items, { super: next }) => {
      batches.push(items.ids);
      next();
      for (const item of items) item.display_name = `[${item.display_name}]`;
    };
    mock({ methods: { _compute_display_name } });
    assert.deepEqual(
      [await call(ITEM, "name_search", []), batches],
      [
        [
          [1, "[Saw]"],
          [2, "[Secret]"],
        ],
        [[1, 2]],
      ],
    );
    const [shelf] = await call(SHELF, "web_read", [[1], { best_id: NAME, liked_ids: NAME }]);
    assert.deepEqual(
      [
        shelf.best_id.display_name,
        shelf.liked_ids[0].display_name,
        (await call(SHELF, "read", [[1], ["best_id"]]))[0].best_id[1],
        (await call(SHELF, "read_group", [[], [], ["best_id"]]))[0].best_id[1],
        (await call(SHELF, "export_data", [[1], ["best_id"]])).datas[0][0],
        (await call(ITEM, "name_create", ["Secret"]))[1],
        (await call(ITEM, "onchange", [[], { name: "Secret" }, [], { name: {}, display_name: {} }])).value
          .display_name,
      ],
      Array(7).fill("[Secret]"),
    );
    server.restore(start);
    mock({ compute: { display_name: (item) => item.name.toUpperCase() } });
    mock({ methods: { _compute_display_name } });
    assert.deepEqual(await call(ITEM, "name_search", ["Saw"]), [[1, "[SAW]"]]);
  });

  function computeAmounts(items) {
    QUnit.config.current.assert.step(`computed ${items.ids}`);
    for (const item of items) item.write({ tax: item.price / 5, total: item.price * 1.2 });
  }

  QUnit.test.each(
    "a stored compute sets two fields on a batch, and no override of write hears it",
    {
      "as its method": { methods: { _compute_amounts: computeAmounts } },
      "by its fields": { compute: { "tax, total": computeAmounts } },
    },
    async (assert, model) => {
      mock({ methods: { write: (_, { super: next }) => (assert.step("write"), next()) } });
      mock(model);
      assert.verifySteps(["computed 1,2"]);
      const ids = await call(ITEM, "create", [[{ price: 5 }, { price: 20 }]]);
      await call(ITEM, "write", [[1, 2], { price: 50 }]);
      assert.verifySteps(["computed 3,4", "write", "computed 1,2"]);
      await call(ITEM, "write", [[1], { price: 100, tax: 7 }]);
      const { value } = await call(ITEM, "onchange", [
        [2],
        { price: 5 },
        ["price"],
        { price: {}, tax: {}, total: {} },
      ]);
      assert.verifySteps(["write", "computed 1", "computed 2"]);
      assert.deepEqual(
        [
          await call(ITEM, "read", [
            [1, 2, ...ids],
            ["tax", "total"],
          ]),
          value,
        ],
        [
          [
            { id: 1, tax: 7, total: 120 },
            { id: 2, tax: 10, total: 60 },
            { id: 3, tax: 1, total: 6 },
            { id: 4, tax: 4, total: 24 },
          ],
          { tax: 1, total: 6 },
        ],
      );
    },
  );

  QUnit.test(
    "a compute with no column runs once for a page, and may read its own field on a parent",
    async (assert) => {
      function _compute_texts(items) {
        assert.step(`computed ${items.ids}`);
        for (const item of items) {
          item.label = item.name.toLowerCase();
          item.trail = [item.parent_id.trail, item.name].filter(Boolean).join("/");
        }
      }
      mock({ methods: { _compute_texts } });
      const page = async () => (await call(ITEM, "web_search_read", [[], { label: {}, trail: {} }])).records;
      await page();
      assert.verifySteps(["computed 1,2"]);
      await call(ITEM, "write", [[1], { parent_id: 2 }]);
      assert.deepEqual((await page())[0], { id: 1, label: "saw", trail: "Secret/Saw" });
      assert.verifySteps(["computed 1,2", "computed 2"]);
    },
  );

  QUnit.test("a compute that assigns nothing, or is async, is named", async (assert) => {
    mock({ methods: { _compute_texts() {} } });
    await assert.rejects(
      call(ITEM, "read", [[1], ["label"]]),
      /shop\.item\.label gave the record 1 no value/,
    );
    mock({ compute: { label: async () => "late" } });
    await assert.rejects(call(ITEM, "read", [[1], ["label"]]), /shop\.item\.label is async/);
  });
});

import QUnit from "qunit";
import { install, writeAddon } from "./support";

const MODELS = `
class Tag(models.Model):
    _name = "shop.tag"
    name = fields.Char()
    active = fields.Boolean(default=True)
    parent_id = fields.Many2one("shop.tag")

class Kind(models.Model):
    _name = "shop.kind"
    name = fields.Char()
    rank = fields.Integer()
    active = fields.Boolean(default=True)

class Line(models.Model):
    _name = "shop.line"
    name = fields.Char()
    qty = fields.Integer()
    active = fields.Boolean(default=True)
    item_id = fields.Many2one("shop.item")

class Item(models.Model):
    _name = "shop.item"
    name = fields.Char()
    note = fields.Text()
    color = fields.Integer()
    price = fields.Float()
    flag = fields.Boolean()
    day = fields.Date()
    moment = fields.Datetime()
    state = fields.Selection([("a", "Alpha"),("b", "Beta"),("1", "One")])
    active = fields.Boolean(default=True)
    parent_id = fields.Many2one("shop.item")
    child_ids = fields.One2many("shop.item", "parent_id")
    kind_id = fields.Many2one("shop.kind")
    main_tag_id = fields.Many2one("shop.tag")
    tag_ids = fields.Many2many("shop.tag")
    line_ids = fields.One2many("shop.line", "item_id")
    kind_name = fields.Char(related="kind_id.name")
    kind_rank = fields.Integer(related="kind_id.rank")
    target = fields.Reference([("shop.tag", "T"),("shop.kind", "K")])
`;

/** Empty, zero, archived and ordinary values. Ids count from 1. */
const RECORDS = {
  "shop.tag": [
    { name: "Red" },
    { name: "Dark red", parent_id: 1 },
    { name: "Old", active: false, parent_id: 2 },
    {},
  ],
  "shop.kind": [{ name: "Book", rank: 2 }, { name: "Gone", active: false, rank: 0 }, {}],
  "shop.item": [
    {},
    { name: "", note: "", color: 0, price: 0.0, flag: false },
    {
      name: "Apple",
      note: "a_b 50%",
      color: 1,
      price: 1.5,
      flag: true,
      day: "2024-03-10",
      moment: "2024-03-10 00:00:00",
      state: "a",
      parent_id: 1,
      kind_id: 1,
      main_tag_id: 1,
      tag_ids: [[6, 0, [1]]],
      target: "shop.tag,1",
    },
    {
      name: "apple pie",
      note: "x",
      color: -2,
      price: -1.0,
      day: "2024-03-11",
      moment: "2024-03-10 23:59:59",
      state: "b",
      parent_id: 3,
      kind_id: 2,
      main_tag_id: 3,
      tag_ids: [[6, 0, [3]]],
    },
    {
      name: "1",
      color: 3,
      price: 3.0,
      day: "2023-12-31",
      moment: "2024-03-11 12:00:00",
      state: "1",
      parent_id: 4,
      kind_id: 3,
      main_tag_id: 2,
      tag_ids: [[6, 0, [2, 4]]],
      target: "shop.kind,1",
    },
    { name: "Hidden", active: false, color: 1, parent_id: 2, kind_id: 1 },
    { name: "False", color: 10, price: 0.25, parent_id: 6, flag: true, tag_ids: [[6, 0, [1, 2]]] },
    { name: "0", note: "Red", moment: "2023-12-31 23:30:00" },
  ],
  "shop.line": [
    { name: "Red", qty: 1, item_id: 3 },
    { name: "Old", active: false, qty: 3, item_id: 4 },
    { item_id: 5 },
    { name: "Loose", qty: 0 },
    { name: "Book", qty: 5, item_id: 3 },
  ],
};

QUnit.module("domains, as Odoo 18 answers them", (hooks) => {
  let call;
  hooks.before(async () => {
    ({ call } = await install(writeAddon({ "models.py": MODELS })));
    for (const [model, records] of Object.entries(RECORDS))
      for (const values of records) await call(model, "create", [values]);
  });
  const search = (domain) => call("shop.item", "search", [domain], { order: "id", context: { tz: "UTC" } });

  QUnit.test.each(
    "finds",
    [
      [[["parent_id", "=", 0]], [1, 2, 8]],
      [[["parent_id", "!=", 0]], [3, 4, 5, 7]],
      [[["parent_id", "in", [0]]], []],
      [[["color", ">", false]], [3, 5, 7]],
      [[["color", ">=", false]], [1, 2, 3, 5, 7, 8]],
      [[["color", "=", 1.5]], [3]],
      [[["price", "<", true]], [1, 2, 4, 7, 8]],
      [[["name", ">", ""]], [3, 4, 5, 7, 8]],
      [[["name", "=like", ""]], [1, 2]],
      [[["name", "=like", false]], [1]],
      [[["name", "=like", "%"]], [2, 3, 4, 5, 7, 8]],
      [[["name", "not ilike", ""]], []],
      [[["name", "=", 1]], [5]],
      [[["name", "!=", "Apple"]], [1, 2, 4, 5, 7, 8]],
      [[["name", "in", false]], []],
      [[["flag", "in", true]], [3, 7]],
      [[["day", "=like", "2024-03"]], []],
      [[["day", "!=", "2024-03-10"]], [1, 2, 4, 5, 7, 8]],
      [[["moment", "<=", "2024-03-10"]], [3, 4, 8]],
      [[["state", "not in", ["a", false]]], [4, 5]],
      [[["kind_id", "ilike", ""]], [3, 4, 5]],
      [[["kind_id", "!=", "Book"]], [1, 2, 4, 5, 7, 8]],
      [[["kind_id", ">", "Book"]], [3]],
      [[["kind_name", "=", false]], [1, 2, 5, 7, 8]],
      [[["kind_rank", "=", 0]], [4, 5]],
      [[["kind_name", "!=", "Book"]], [1, 2, 4, 5, 7, 8]],
      [[["line_ids", "=", false]], [1, 2, 4, 7, 8]],
      [[["line_ids", "ilike", "Old"]], []],
      [[["tag_ids", "=", 0]], []],
      [[["tag_ids", ">", 1]], [3, 7]],
      [[["tag_ids", "not in", [1, 3]]], [1, 2, 5, 8]],
      [[["tag_ids", "child_of", 2]], [5, 7]],
      [[["child_ids", "child_of", 3]], [1, 3]],
      [[["parent_id", "parent_of", 3]], [1, 3]],
      [[["id", "child_of", "apple"]], [3, 4, 5]],
      [[["kind_id", "child_of", []]], []],
      [[["day.month_number", "!=", 3]], [5]],
      [[["moment.day_of_week", "=", 0]], [3, 4, 8]],
      [[["display_name", "not ilike", "apple"]], [1, 2, 5, 7, 8]],
      [
        ["!", ["name", "=like", "apple%"]],
        [2, 3, 5, 7, 8],
      ],
      [["!", ["main_tag_id", "child_of", 1]], []],
      [
        ["!", ["kind_id", "=like", "Book"]],
        [4, 5],
      ],
      [
        ["!", ["color", "<", 1]],
        [3, 5, 7],
      ],
      [["!", ["color", "=?", 0]], []],
      [
        ["!", ["kind_id.name", "=", "Book"]],
        [1, 2, 4, 5, 7, 8],
      ],
    ],
    async (assert, [domain, ids]) => assert.deepEqual(await search(domain), ids, JSON.stringify(domain)),
  );

  QUnit.test.each(
    "refuses",
    [
      [["id", "in", 3]],
      [["kind_id", "child_of", 1]],
      [["color", "=like", 1]],
      [["color", "=", "x"]],
      [["name", "any", []]],
    ],
    (assert, domain) => assert.rejects(search(domain), /ValueError/),
  );

  QUnit.test(
    "each group by a date's part has a domain on that part, which finds its records",
    async (assert) => {
      const groups = await call("shop.item", "read_group", [[], [], ["day:month_number"]]);
      assert.deepEqual(
        groups.map((group) => group.__domain),
        [3, 12, false].map((month) => [["day.month_number", "=", month]]),
      );
      for (const group of groups) assert.strictEqual((await search(group.__domain)).length, group.day_count);
    },
  );

  QUnit.test.each(
    "an x2many's default is one set, then the lines to create",
    [
      [
        [
          [4, 1],
          [4, 2],
          [3, 1],
        ],
        [[6, 0, [2]]],
      ],
      [false, [[6, 0, []]]],
      [
        [[0, 0, { name: "x" }]],
        [
          [6, 0, []],
          [0, 0, { name: "x" }],
        ],
      ],
    ],
    async (assert, [given, tag_ids]) => {
      const context = { default_tag_ids: given };
      assert.deepEqual(await call("shop.item", "default_get", [["tag_ids"]], { context }), { tag_ids });
    },
  );
});

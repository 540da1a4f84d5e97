import QUnit from "qunit";
import { install, LIBRARY, LIBRARY_MOCK } from "./support";

const BOOK = "library.book";

QUnit.module("the ORM", (hooks) => {
  let server, call, rpc;
  hooks.before(async () => ({ server, call, rpc } = await install(LIBRARY, { mocks: [LIBRARY_MOCK] })));
  hooks.afterEach(() => server.restore());

  const define = (records) =>
    server.define({
      models: {
        thing: {
          fields: {
            name: { type: "char" },
            size: { type: "integer" },
            seen: { type: "datetime" },
            active: { type: "boolean", default: true },
            parent_id: { type: "many2one", relation: "thing" },
            child_ids: { type: "one2many", relation: "thing", relation_field: "parent_id" },
          },
          records,
        },
      },
    });
  const THINGS = [
    { id: 1, name: "b", size: 2, seen: "2024-03-31 21:59:59" },
    { id: 2, name: "", size: 0, seen: "2024-03-31 22:00:00", parent_id: 3 },
    { id: 3, parent_id: 1 },
    { id: 4, name: "É", size: 9, active: false, parent_id: 1 },
  ];

  QUnit.test.each(
    "domains",
    [
      [[["size", "=", false]], [2, 3]],
      [[["size", "<", 1]], [2, 3]],
      [[["name", "=", ""]], [2, 3]],
      [[["name", "!=", "b"]], [2, 3]],
      [
        ["!", ["seen", ">", "2030-01-01"]],
        [1, 2],
      ],
      [[["seen", "<=", "2024-03-31"]], [1, 2]],
      [
        ["|", ["active", "=", false], ["name", "ilike", "B"]],
        [1, 4],
      ],
      [[["child_ids.name", "ilike", "é"]], []],
      [[["parent_id.name", "=", false]], [2]],
      [[["id", "child_of", 3]], [2, 3]],
      [[["id", "parent_of", 3]], [1, 3]],
      [[["child_ids", "not any", []]], [2]],
    ],
    async (assert, [domain, ids]) => {
      define(THINGS);
      assert.deepEqual(await call("thing", "search", [domain]), ids, JSON.stringify(domain));
    },
  );

  QUnit.test("NULL sorts last ascending, and is left out of an average", async (assert) => {
    define(THINGS);
    assert.deepEqual(await call("thing", "search", [[]], { order: "size" }), [2, 1, 3]);
    assert.deepEqual(await call("thing", "search", [[]], { order: "size desc" }), [3, 1, 2]);
    assert.equal((await call("thing", "read_group", [[], ["size:avg"], []]))[0].size, 1);
  });

  QUnit.test("a page is the same slice of the whole order", async (assert) => {
    define(Array.from({ length: 500 }, (_, index) => ({ size: (index * 7919) % 101 })));
    const all = await call("thing", "search", [[]], { order: "size desc" });
    assert.deepEqual(
      await call("thing", "search", [[]], { order: "size desc", offset: 15, limit: 20 }),
      all.slice(15, 35),
    );
  });

  QUnit.test("datetimes are grouped on the user's clock, with ranges in UTC", async (assert) => {
    define(THINGS);
    const groups = await call("thing", "read_group", [[], [], ["seen:month"]], {
      context: { tz: "Europe/Brussels" },
    });
    assert.deepEqual(
      groups.map((group) => group["seen:month"]),
      ["March 2024", "April 2024", false],
    );
    assert.deepEqual(groups[0].__range["seen:month"], {
      from: "2024-02-29 23:00:00",
      to: "2024-03-31 22:00:00",
    });
  });

  QUnit.test("a failed call is undone whole", async (assert) => {
    const before = await call(BOOK, "read", [[2], ["shelf", "tag_ids", "loan_ids"]]);
    const values = {
      shelf: "X",
      tag_ids: [[5]],
      loan_ids: [
        [2, 4],
        [1, 3, { days: 0 }],
      ],
    };
    await assert.rejects(
      call(BOOK, "write", [[2], values]),
      (error) => error.name === "odoo.exceptions.ValidationError",
    );
    assert.deepEqual(await call(BOOK, "read", [[2], ["shelf", "tag_ids", "loan_ids"]]), before);
  });

  QUnit.test("deleting cascades, restricts and drops links", async (assert) => {
    await assert.rejects(call("library.author", "unlink", [[1]]), /cannot be deleted/);
    await call(BOOK, "unlink", [[2]]);
    assert.deepEqual(await call("library.loan", "exists", [[3, 4, 5]]), [5]);
    assert.deepEqual(await call("library.tag", "search", [[["book_ids", "in", [2]]]]), []);
  });

  QUnit.test(
    "a stored compute follows its lines as they are added, edited, moved and deleted",
    async (assert) => {
      const days = {
        depends: ["loan_ids.days"],
        get: (book) => book.loan_ids.mapped("days").reduce((a, b) => a + b, 0),
      };
      server.define({
        models: { [BOOK]: { fields: { days: { type: "integer", store: true } }, compute: { days } } },
      });
      const totals = async () => (await call(BOOK, "read", [[2, 3], ["days"]])).map((book) => book.days);
      assert.deepEqual(await totals(), [21, 0]);
      const id = await call("library.loan", "create", [{ book_id: 2, days: 4 }]);
      await call("library.loan", "write", [[3], { days: 1 }]);
      assert.deepEqual(await totals(), [12, 0]);
      await call("library.loan", "write", [[id], { book_id: 3 }]);
      await call("library.loan", "unlink", [[4]]);
      assert.deepEqual(await totals(), [1, 4]);
    },
  );

  QUnit.test("an onchange answers changed lines as commands, and saves nothing", async (assert) => {
    const onchange = {
      pages: (book) =>
        book.write({
          loan_ids: [
            [1, 3, { days: 1 }],
            [2, 4],
            [0, 0, { date_out: "2024-01-01" }],
          ],
        }),
    };
    server.define({ models: { [BOOK]: { onchange } } });
    const { value } = await call(BOOK, "onchange", [
      [2],
      { pages: 1 },
      ["pages"],
      { pages: {}, loan_ids: { fields: { days: {}, date_due: {} } } },
    ]);
    assert.deepEqual(value.loan_ids, [
      [2, 4, 0],
      [1, 3, { days: 1, date_due: "2024-08-31" }],
      [0, 0, { days: 14, date_due: "2024-01-15" }],
    ]);
    assert.deepEqual(await call(BOOK, "read", [[2], ["pages", "loan_ids"]]), [
      { id: 2, pages: 248, loan_ids: [3, 4] },
    ]);
  });

  QUnit.test("a user's name lives on a partner", async (assert) => {
    const id = await call("res.users", "create", [{ name: "Ada", login: "ada" }]);
    await call("res.users", "write", [[id], { lang: "fr_FR" }]);
    assert.equal(
      await call("res.partner", "search_count", [
        [
          ["name", "=", "Ada"],
          ["lang", "=", "fr_FR"],
        ],
      ]),
      1,
    );
    assert.true(await call("res.users", "has_group", [id, "base.group_user"]));
  });

  QUnit.test("another user has other menus and rights", async (assert) => {
    await rpc("/tyto/switch_user", { groups: ["base.group_user"] });
    await assert.rejects(
      call(BOOK, "write", [[1], { pages: 1 }]),
      (error) => error.name === "odoo.exceptions.AccessError",
    );
    assert.true(
      (await call(BOOK, "get_views", [[[false, "list"]]])).views.list.arch.includes('edit="False"'),
    );
    await rpc("/tyto/reset");
    assert.true(await call(BOOK, "write", [[1], { pages: 1 }]));
  });

  QUnit.test("a search panel keeps the parents of used values, and counts through them", async (assert) => {
    define([...THINGS.slice(0, 3)]);
    const { values } = await call("thing", "search_panel_select_range", ["parent_id"], {
      enable_counters: true,
    });
    assert.deepEqual(
      values.map(({ id, __count }) => [id, __count]),
      [
        [1, 2],
        [3, 1],
      ],
    );
  });

  QUnit.test("an export gives each further line a row", async (assert) => {
    const { datas } = await call(BOOK, "export_data", [[2], ["id", "state", "loan_ids/reference"]]);
    assert.deepEqual(datas, [
      ["library.book_02", "Lent", "L-003"],
      ["", "", "L-004"],
    ]);
  });

  QUnit.test("HTML loses its scripts, handlers and script links", async (assert) => {
    await call(BOOK, "write", [
      [1],
      { notes: `<p onclick=x()>a<script>x()</script><a href="jav&#97;script:x()">b</a><svg onload=x()></p>` },
    ]);
    assert.equal((await call(BOOK, "read", [[1], ["notes"]]))[0].notes, "<p>a<a>b</a></p>");
  });

  QUnit.test.each(
    "a name of JavaScript's is unknown",
    ["__proto__", "constructor", "toString"],
    async (assert, name) => {
      await assert.rejects(call(BOOK, "read", [[1], [name]]), /has no field/);
      await assert.rejects(call(BOOK, "search", [[[name, "=", 1]]]), /has no field/);
      await assert.rejects(call(BOOK, "write", [[1], JSON.parse(`{"${name}": {}}`)]), /has no field/);
      await assert.rejects(
        call(BOOK, "create", [JSON.parse(`{"name": "x", "${name}": {"pages": 1}}`)]),
        /has no field/,
      );
      await assert.rejects(call(BOOK, name, [[1]]), /No mock answers|private/);
      await assert.rejects(call(name, "search", [[]]), /No mock answers/);
    },
  );
});

import { existsSync } from "node:fs";
import { Keeper } from "../../server-mock/entered/keeper";
import { Ledger } from "../../server-mock/entered/ledger";
import { inPackage } from "../../tooling/paths";
import { needsSql } from "../../tooling/stages/backend/python/need";
import { startNodePostgres } from "../../tooling/stages/backend/python/postgres";
import { projectAt, writeAddon } from "../server-mock/support";
import { installShop, installWithPython } from "./harness";
import { inBrief, runAll } from "./python_tests";

const LEDGER = inPackage("tests", "python", "addons", "ledger");
const RENTAL = inPackage("..", "shared", "fixtures", "rental");

const failureOf = (promise) =>
  promise.then(
    (result) => `no failure, but ${result}`,
    ({ name, message }) => `${name}: ${message}`,
  );

const statement = (text) =>
  `env.cr.execute(${JSON.stringify(text)}); result = env.cr.description and env.cr.fetchall()`;

const REPORT = `
  class Item(models.Model):
      _name = "shop.item"
      name = fields.Char()

      def count(self):
          self.env.cr.execute("""SELECT count(*)
                                   FROM shop_item WHERE nmae = 'x'""")

  class Report(models.Model):
      _name = "shop.report"
      _auto = False
      size = fields.Integer()

      def init(self):
          self.env.cr.execute("CREATE VIEW shop_report AS SELECT 1 AS id, 6 / length(name) AS size FROM shop_item")
`;

QUnit.module("raw SQL", () => {
  QUnit.test("the tests that pass on Odoo pass here", async (assert) => {
    const { exitCode } = process;
    const { server, summary } = await installWithPython([LEDGER]);
    const results = runAll(server, "ledger");
    assert.deepEqual(results.filter(({ status }) => status !== "passed").map(inBrief), []);
    assert.deepEqual([results.length, summary()], [18, []]);
    assert.strictEqual(process.exitCode, exitCode);
  });

  QUnit.test("a failed call takes back what its statements did, and rollback does too", async (assert) => {
    const { python } = await installWithPython([LEDGER]);
    const write = `env.cr.execute("INSERT INTO ledger_account (code) VALUES ('a'); CREATE TABLE notes ()")`;
    const look = statement("SELECT count(*), to_regclass('notes') FROM ledger_account");
    await assert.rejects(python(`${write}; 1 / 0`));
    assert.strictEqual(await python(look), "[(0, None)]");
    assert.strictEqual(await python(`${write}; env.cr.rollback(); ${look}`), "[(0, None)]");
    const emptied = `env.cr.execute("DELETE FROM ledger_account"); env.cr.rollback()`;
    assert.strictEqual(await python(`${write}; env.cr.commit(); ${emptied}; ${look}`), "[(1, 'notes')]");
    assert.strictEqual(await python(statement("DELETE FROM ledger_account; COMMIT")), "None");
    assert.strictEqual(await python(look), "[(0, 'notes')]");
  });

  QUnit.test("a view's rows are never kept, and what a statement writes is", async (assert) => {
    const keeper = new Keeper(new Ledger());
    const { server, call, python } = await installShop({ "models.py": REPORT }, ["base"], { keeper });
    keeper.takeChanges();
    await python(statement("INSERT INTO shop_item (name) VALUES ('ab'), ('abc')"));
    const [group] = await call("shop.report", "read_group", [[], ["size"], []]);
    assert.deepEqual([group.size, group.__count], [5, 2], "rows that share an id both count");
    assert.deepEqual(
      keeper.takeChanges().map(({ model }) => model),
      ["shop.item", "shop.item"],
    );
    assert.false(JSON.stringify(server.dump()).includes("shop.report"));
    assert.true((await failureOf(call("shop.report", "unlink", [[1]]))).includes("come from SQL"));
    server.restore();
    assert.deepEqual(server.env().model("shop.report").search().ids, []);
    server.define({ models: { "shop.report": { records: [{ size: 9 }] } } });
    assert.deepEqual(await call("shop.report", "search_read", [[], ["size"]]), [{ id: 1, size: 9 }]);
  });

  QUnit.test("an error has PostgreSQL's message and the addon's line", async (assert) => {
    const { call, summary } = await installShop({ "models.py": REPORT });
    assert.deepEqual((await failureOf(call("shop.item", "count", [[]]))).split("\n"), [
      `psycopg2.errors.UndefinedColumn: column "nmae" does not exist`,
      `LINE 2: FROM shop_item WHERE nmae = 'x'`,
      `                             ^`,
      `HINT:  Perhaps you meant to reference the column "shop_item.name".`,
    ]);
    assert.deepEqual(summary(), ["python_raised shop/models.py:8"]);
    await call("shop.item", "create", [{ name: "" }]);
    assert.strictEqual(
      await failureOf(call("shop.report", "search", [[]])),
      "psycopg2.DatabaseError: The SQL of shop.report failed: division by zero",
    );
  });

  QUnit.test("what Tyto lacks is a gap, and so is PostgreSQL where it has not started", async (assert) => {
    const { python } = await installShop({ "models.py": REPORT });
    for (const text of [
      "SELECT 1 FROM ir_logging",
      "SELECT peppol_eas FROM res_partner",
      "CREATE EXTENSION pg_trgm",
    ])
      assert.true((await python(statement(text))).startsWith("gap: something that this SQL needs"), text);
    const without = await installShop({ "models.py": REPORT }, ["base"], { postgres: null });
    assert.deepEqual(without.summary(), ["python_gap shop/models.py:17"]);
    assert.deepEqual(await without.call("shop.report", "search", [[]]), []);
  });

  QUnit.test("an index that the records do not meet gives way, and odd texts are copied", async (assert) => {
    const { python, call } = await installShop({ "models.py": REPORT });
    await python(statement("CREATE UNIQUE INDEX one_name ON shop_item (name)"));
    await call("shop.item", "create", [[{ name: "a" }, { name: "a" }, { name: "\\u0000 \0\ud800'" }]]);
    assert.strictEqual(
      await python(statement("SELECT length(name) FROM shop_item ORDER BY id")),
      "[(1,), (1,), (8,)]",
    );
  });

  QUnit.test(
    "a statement reaches nothing of the machine, and one that recurses costs only itself",
    async (assert) => {
      const { python } = await installShop({ "models.py": REPORT });
      const folder = writeAddon({ "note.txt": "private" });
      const attempts = [
        `SELECT pg_read_file('${folder}/shop/note.txt')`,
        `COPY shop_item TO '${folder}/out.txt'`,
        `COPY shop_item TO PROGRAM 'touch ${folder}/out.txt'`,
      ];
      for (const text of attempts)
        assert.true((await failureOf(python(statement(text)))).includes("InsufficientPrivilege"), text);
      // PostgreSQL's own superuser has only the files in its memory.
      const asSuperuser = (text) =>
        failureOf(python(statement(`SET SESSION AUTHORIZATION postgres; ${text}`)));
      assert.true((await asSuperuser(attempts[0])).includes("No such file"));
      assert.true((await asSuperuser(attempts[1])).includes("No such file"));
      assert.true((await asSuperuser("LOAD 'pgoutput'")).includes("could not load library"));
      assert.true((await asSuperuser(attempts[2])).includes("could not execute command"));
      assert.false(existsSync(`${folder}/out.txt`));
      const loop =
        "CREATE FUNCTION loop() RETURNS int LANGUAGE plpgsql AS 'BEGIN RETURN loop(); END'; SELECT loop()";
      assert.true((await failureOf(python(statement(loop)))).includes("stack depth limit exceeded"));
      assert.strictEqual(await python(statement("SELECT current_user::text")), "[('odoo',)]");
    },
  );

  QUnit.test("a crash of PostgreSQL fails its statements, and leaves the records", async (assert) => {
    const postgres = await startNodePostgres();
    const { python, call } = await installShop({ "models.py": REPORT }, ["base"], { postgres });
    const end = "SET SESSION AUTHORIZATION postgres; SET exit_on_error = on; SELECT 1 / 0";
    for (const source of [
      `env.cr.execute("CREATE TABLE notes ()"); ${statement(end)}`,
      statement("SELECT 1"),
    ])
      assert.true((await failureOf(python(source))).includes("PostgreSQL has crashed"));
    assert.deepEqual([postgres.hasCrashed(), await call("shop.item", "create", [{}])], [true, 1]);
  });

  QUnit.test("PostgreSQL is needed only by source that looks like SQL", (assert) => {
    const needs = (files, withTests = true) =>
      needsSql(
        projectAt(writeAddon(files)).addons.filter(({ name }) => name === "shop"),
        { withTests },
      );
    assert.true(needs({ "models.py": "self._cr.execute(\n  query)" }));
    assert.true(needs({ "models.py": "_auto = False" }));
    assert.false(needs({ "models.py": "settings.execute()\n_sql_constraints = []\nself.env.cr.commit()" }));
    const inTests = { "tests/test_a.py": "self.cr.execute('SELECT 1')" };
    assert.deepEqual([needs(inTests), needs(inTests, false)], [true, false]);
  });

  (existsSync(RENTAL) ? QUnit.test : QUnit.test.skip)("the rentals of ../shared", async (assert) => {
    const { server, call } = await installWithPython([RENTAL]);
    const lines = await call("rental.order.line", "search_read", [
      [["order_id.state", "!=", "cancel"]],
      ["subtotal"],
    ]);
    const [{ revenue }] = await call("rental.analysis", "read_group", [[], ["revenue"], []]);
    assert.true(revenue > 0);
    assert.strictEqual(
      revenue,
      lines.reduce((sum, { subtotal }) => sum + subtotal, 0),
    );
    const env = server.env();
    const groups_id = env.ref("rental.group_agent").ids;
    const agent = env.model("res.users").create({ name: "Agent", login: "agent", groups_id });
    server.session.uid = agent.id;
    const own = await call("rental.order", "create", [{ partner_id: 1 }]);
    assert.deepEqual(await call("rental.order", "search", [[]]), [own]);
  });
});

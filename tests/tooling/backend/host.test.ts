import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import OdooJSONRpc from "@fernandoslim/odoo-jsonrpc";
import QUnit from "qunit";
import sinon from "sinon";
import { startBackend } from "../../../tooling/stages/backend";
import { startDev } from "../../e2e/support";
import { RECORDING, replay } from "../../server-mock/replay";
import { clientOf, LIBRARY, LIBRARY_MOCK, projectAt, writeAddon } from "../../server-mock/support";

async function host(folder, options = {}) {
  const backend = await startBackend(projectAt(folder), { mocks: [], report() {}, ...options });
  return { backend, ...clientOf((request) => backend.handle(request)) };
}

QUnit.module("the backend under tyto dev", (hooks) => {
  let dev;
  hooks.before(async () => (dev = await startDev([LIBRARY])));
  hooks.after(() => dev.stop());
  hooks.afterEach(async () => {
    const { request, rpc } = clientOf(fetch, dev.url);
    await request("/odoo");
    await rpc("/tyto/reset");
  });

  QUnit.test.if(
    "answers as a real Odoo 18 did (needs ../shared/protocol)",
    existsSync(RECORDING),
    async (assert) => {
      const { total, mismatches } = await replay(dev.url);
      assert.deepEqual({ total, mismatches }, { total: 512, mismatches: [] });
    },
  );

  QUnit.test.if(
    "answers the same with a mock in place of the Python (needs ../shared/protocol)",
    existsSync(RECORDING),
    async (assert) => {
      const mocked = await startDev([LIBRARY, "--no-python", "--mocks", LIBRARY_MOCK]);
      const { total, mismatches } = await replay(mocked.url).finally(mocked.stop);
      assert.deepEqual({ total, mismatches }, { total: 512, mismatches: [] });
    },
  );

  QUnit.test.each(
    "a client from npm logs in, creates, updates, searches and deletes",
    { session: { password: "admin" }, key: { apiKey: "admin" } },
    async (assert, secret) => {
      const Client = OdooJSONRpc.default ?? OdooJSONRpc;
      const odoo = new Client({
        baseUrl: "http://127.0.0.1",
        port: Number(new URL(dev.url).port),
        db: "tyto",
        username: "admin",
        ...secret,
      });
      await odoo.connect();
      const id = await odoo.create("res.partner", { name: "Ada" });
      await odoo.update("res.partner", id, { email: "ada@example.com" });
      assert.deepEqual(await odoo.searchRead("res.partner", [["email", "=", "ada@example.com"]], ["name"]), [
        { id, name: "Ada" },
      ]);
      await odoo.delete("res.partner", id);
      assert.deepEqual(await odoo.search("res.partner", [["id", "=", id]]), []);
    },
  );

  QUnit.test(
    "--backend logs in, records the addon's own answers, and they replay offline",
    async (assert) => {
      const python = `class Book(models.Model):\n    _name = "library.book"\n    def action_view_loans(self): pass\n    def action_mark_lost(self): pass`;
      const folder = writeAddon({ "models.py": python });
      const record = path.join(folder, "answers.jsonl");
      const { request, rpc, call } = await host(folder, { backend: dev.url, record });
      const logIn = (password, redirect) =>
        request("/web/login", {
          method: "POST",
          body: new URLSearchParams({ db: "tyto", login: "admin", password, redirect }),
        });
      assert.equal(
        (await request("/odoo/books?debug=1")).headers.get("Location"),
        "/web/login?redirect=%2Fodoo%2Fbooks%3Fdebug%3D1",
      );
      assert.true((await (await request("/web/login")).text()).includes('value="tyto"'));
      assert.true((await (await logIn("wrong", "/odoo")).text()).includes('role="alert"'));
      assert.equal((await logIn("admin", "//example.com")).headers.get("Location"), "/odoo");
      assert.equal((await request("/odoo")).status, 204);

      const action = await call("library.book", "action_view_loans", [[2]], { context: { lang: "en_US" } });
      const stats = await rpc("/library/stats", { genre: "novel", password: "hunter2" });
      await assert.rejects(call("library.book", "action_mark_lost", [[14]]), /not arrived/);
      await call("library.book", "search_count", [[]]);
      await rpc("/web/session/destroy");
      await assert.rejects(rpc("/library/stats"), (error) => error.code === 100);
      assert.equal((await request("/odoo")).status, 303);
      const text = readFileSync(record, "utf8");
      assert.deepEqual([text.trim().split("\n").length, /hunter2|session_id|admin/.test(text)], [4, false]);

      appendFileSync(record, '{"call": "/cut/sho');
      const offline = await host(folder, { mocks: [record], python: false });
      await offline.request("/odoo");
      assert.deepEqual(await offline.call("library.book", "action_view_loans", [[2]]), action);
      assert.deepEqual(await offline.rpc("/library/stats", { password: "other", genre: "novel" }), stats);
      await assert.rejects(
        offline.call("library.book", "action_mark_lost", [[14]]),
        (error) => error.name === "odoo.exceptions.UserError",
      );
      await assert.rejects(
        offline.call("library.book", "action_view_loans", [[3]]),
        /No mock answers.*other arguments/s,
      );
      assert.deepEqual(
        offline.backend.diagnostics.map(({ code, location }) => [code, location.line]),
        [["recording_invalid", 5]],
      );
    },
  );
});

QUnit.module("--latency");

QUnit.test("holds a JSON-RPC answer until its time is up, and nothing else", async (assert) => {
  const { rpc, request } = await host(LIBRARY, { latency: 60_000 });
  await request("/odoo");
  const clock = sinon.useFakeTimers({ toFake: ["setTimeout"] });
  try {
    assert.true((await request("/web/webclient/load_menus")).ok);
    const answer = rpc("/web/session/check").then(() => assert.step("answered"));
    while (!clock.countTimers()) await new Promise(setImmediate);
    await clock.tickAsync(59_999);
    assert.verifySteps([]);
    clock.tick(1);
    await answer;
    assert.verifySteps(["answered"]);
  } finally {
    clock.restore();
  }
});

QUnit.module("reloading the backend");

QUnit.test("edited mocks and data take effect, and entered records stay", async (assert) => {
  const files = (ids, mock) => ({
    "models.py": `class Item(models.Model):\n    _name = "shop.item"\n    name = fields.Char()\n    twin_id = fields.Many2one("shop.item")\n    partner_ids = fields.Many2many("res.partner")`,
    "shop.item.csv": `id,name\n${ids.map((id) => `${id},${id}`).join("\n")}`,
    "mocks/index.ts": `import { defineMock } from "tyto-web/mock";\nexport default defineMock(${mock});`,
  });
  const folder = writeAddon(files(["a"], `{ session: { shop: 1 } }`));
  const { backend, request, rpc, call } = await host(folder);
  await request("/odoo");
  await call("shop.item", "create", [{ name: "entered", twin_id: 1, partner_ids: [1] }]);
  await call("shop.item", "write", [[1], { name: "edited" }]);

  await backend.reload(projectAt(writeAddon(files(["a"], `{ session: `), ["base"], folder)));
  assert.deepEqual(
    backend.diagnostics.map(({ code, location }) => [code, location.file, location.line]),
    [["mock_failed", "shop/mocks/index.ts", 2]],
  );
  await backend.reload(
    projectAt(writeAddon(files(["new", "a"], `{ session: { shop: 2 } }`), ["base"], folder)),
  );
  assert.equal((await rpc("/web/session/get_session_info")).shop, 2);
  assert.deepEqual(await call("shop.item", "search_read", [[], ["name", "twin_id", "partner_ids"]]), [
    { id: 1, name: "edited", twin_id: false, partner_ids: [] },
    { id: 2, name: "entered", twin_id: [1, "edited"], partner_ids: [1] },
    { id: 3, name: "new", twin_id: false, partner_ids: [] },
  ]);
});

QUnit.test("the last install goes on answering when the next cannot be made", async (assert) => {
  const folder = writeAddon({});
  const extra = path.join(folder, "extra.ts");
  writeFileSync(extra, "export default { session: { shop: 1 } };");
  const { backend, request, rpc } = await host(folder, { mocks: [extra] });
  await request("/odoo");
  rmSync(extra);
  await assert.rejects(backend.reload(projectAt(folder)), /There is no file or folder/);
  assert.strictEqual((await rpc("/web/session/get_session_info")).shop, 1);
});

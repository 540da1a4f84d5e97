import { readFileSync } from "node:fs";
import QUnit from "qunit";
import { startOdooLike } from "./odoo_like";
import { logIn, REAL_ODOO } from "./real_odoo";
import { pause } from "./shop";
import { openPage, startDev } from "./support";

function proxyTests(hooks, startOdoo) {
  let odoo, dev, page, tab;
  const rpc = (route, params = {}, settings = {}) =>
    page.evaluate((args) => probe.rpc(...args), [route, params, settings]);
  const upload = () =>
    page.evaluate(async () => {
      const ufile = new File(["Uploaded é"], "note.txt");
      const params = { ufile, model: "res.partner", id: 1, csrf_token: globalThis.odoo.csrf_token };
      return (await probe.post("/web/binary/upload_attachment", params))[0].id;
    });
  async function downloaded(start) {
    const [download] = await Promise.all([page.waitForEvent("download"), start()]);
    return readFileSync(await download.path(), "utf8").trim();
  }
  async function go(path) {
    await page.goto(dev.url + path);
    await page.waitForSelector(".o_action_manager > *");
  }

  hooks.before(async () => {
    odoo = await startOdoo();
    dev = await startDev(["addons/library", "tests/e2e/probe", "--backend", odoo.url]);
  });
  hooks.beforeEach(async () => {
    tab = await openPage();
    ({ page } = tab);
    await logIn(page, dev.url, odoo.db);
    await go("/odoo/books");
  });
  hooks.afterEach(() => tab.close());
  hooks.after(async () => (await dev.stop(), odoo.close?.()));

  QUnit.test("an upload, a download and a report", async (assert) => {
    const id = await upload();
    const file = () =>
      page.evaluate((id) => probe.download({ url: "/web/content", data: { id, download: true } }), id);
    const action = {
      type: "ir.actions.report",
      report_name: "probe.report",
      report_type: "qweb-text",
      context: { active_ids: [1] },
    };
    const report = () =>
      page.evaluate(
        (action) => globalThis.odoo.__WOWL_DEBUG__.root.env.services.action.doAction(action),
        action,
      );
    assert.deepEqual([await downloaded(file), await downloaded(report)], ["Uploaded é", "Report"]);
  });

  QUnit.test("debug mode, the chosen companies and a header of one's own arrive", async (assert) => {
    await page.evaluate(() => (document.cookie = "cids=1; path=/"));
    await go("/odoo/books?debug=1");
    const echo = () => rpc("/probe/echo", {}, { headers: { "X-Own": "mine" } });
    assert.deepEqual(await echo(), { debug: "1", cids: "1", own: "mine" });
    await go("/odoo/books?debug=");
    assert.strictEqual((await echo()).debug, "");
  });

  QUnit.test("a bus message arrives", async (assert) => {
    await page.evaluate(() => {
      const { bus_service } = globalThis.odoo.__WOWL_DEBUG__.root.env.services;
      bus_service.subscribe("probe", (text) => (globalThis.heard = text));
      bus_service.addChannel("probes");
    });
    // Nothing tells when the subscription has reached the server.
    for (let tries = 0; tries < 100 && !(await page.evaluate(() => globalThis.heard)); tries++) {
      await rpc("/probe/send", { channel: "probes", text: "Hoot" });
      await pause(200);
    }
    assert.strictEqual(await page.evaluate(() => globalThis.heard), "Hoot");
  });

  QUnit.test(
    "an ended session offers a login to the same database, and the page then works",
    async (assert) => {
      await page.evaluate(() => fetch("/web/session/logout", { redirect: "manual" }));
      await page.context().clearCookies({ name: /^tyto_backend/ });
      await page.click(".o_data_row [name=name]");
      const [login] = await Promise.all([
        page.context().waitForEvent("page"),
        page.click("button:has-text('Log in again')"),
      ]);
      assert.strictEqual(await login.inputValue("[name=db]"), odoo.db);
      await logIn(login, dev.url, odoo.db);
      assert.true(Number.isInteger(await upload()), "the page's token was renewed");
    },
  );

  QUnit.test("an address that names another database leads to a login for that one", async (assert) => {
    await page.goto(`${dev.url}/odoo/books?db=second`);
    assert.deepEqual(
      [await page.inputValue("[name=db]"), await page.inputValue("[name=redirect]")],
      ["second", "/odoo/books"],
    );
  });
}

QUnit.module("--backend, with a server that has Odoo's habits", (hooks) => proxyTests(hooks, startOdooLike));

QUnit.module.if(
  "--backend, with a real Odoo (needs TYTO_ODOO, and tests/e2e/probe installed)",
  Boolean(REAL_ODOO),
  (hooks) => proxyTests(hooks, () => REAL_ODOO),
);

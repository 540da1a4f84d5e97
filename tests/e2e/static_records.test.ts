import { existsSync, readdirSync, readFileSync } from "node:fs";
import QUnit from "qunit";
import { writeSite } from "../../tooling/commands/build/write_site";
import { newShop, pause } from "./shop";
import { hostFolder } from "./site_support";
import { callModel, makeFolder, openPage } from "./support";

const DEMO = ["Edit overview.xml, and watch the page", "Run tyto test"];
const STORAGE = "tyto.records /demo/";

const KIOSK = {
  "shop/__init__.py": `from odoo import http\nfrom . import models\n
class Pages(http.Controller):
    @http.route("/shop/kiosk", auth="public")
    def kiosk(self):
        return http.request.render("shop.kiosk")\n`,
  "shop/views/kiosk.xml": `<odoo><template id="kiosk"><html><head><t t-call-assets="shop.assets_kiosk"/></head>
    <body><a href="/odoo/action-shop.action_items">Back</a></body></html></template></odoo>`,
  "shop/static/kiosk/main.js": `/** @odoo-module */\nimport { ORM } from "@web/core/orm_service";
    new ORM().searchCount("shop.item", []).then((count) => document.body.append(count + " items"));`,
};

QUnit.module("a static site", (hooks) => {
  let shop, host, url, tab, page;
  const ready = (on = page) => on.waitForSelector(".o_shop_overview");
  const create = (name, on = page) => callModel(on, "shop.item", "create", [{ name }]);
  const names = async (on = page) =>
    (await callModel(on, "shop.item", "search_read", [[], ["name"]], { order: "id" })).map(
      ({ name }) => name,
    );
  const attach = (name, datas, mimetype = "text/plain") =>
    callModel(page, "ir.attachment", "create", [{ name, datas, mimetype }]);
  const reload = async () => (await page.reload(), ready());
  const otherTab = async (address = url) => {
    const other = await page.context().newPage();
    await other.goto(address);
    return other;
  };
  async function build() {
    const { status, output } = await shop.run(["build", "shop", "--out", "demo"]);
    if (status) throw new Error(output);
  }

  hooks.before(async () => {
    shop = await newShop(KIOSK);
    const manifest = shop
      .read("shop/__manifest__.py")
      .replace('"views/menus.xml",', '"views/menus.xml", "views/kiosk.xml",')
      .replace('"assets": {', '"assets": {"shop.assets_kiosk": ["shop/static/kiosk/*"],');
    shop.write({ "shop/__manifest__.py": manifest });
    await build();
    host = await hostFolder(shop.root);
    url = `${host.origin}/demo/`;
  });
  hooks.beforeEach(async () => {
    tab = await openPage(url);
    ({ page } = tab);
    await ready();
  });
  hooks.afterEach(async (assert) => {
    assert.deepEqual(tab.errors, []);
    await tab.close();
  });
  hooks.after(() => host.close());

  QUnit.test("keeps 8 MB of files and a record, for a reload and for other tabs", async (assert) => {
    const id = await attach("large.txt", btoa("x".repeat(8e6)));
    await create("Kept");
    await reload();
    const other = await otherTab();
    await ready(other);
    const size = await other.evaluate(
      async (id) => (await (await fetch(`/web/content/${id}`)).blob()).size,
      id,
    );
    assert.deepEqual([await names(), await names(other), size], [[...DEMO, "Kept"], [...DEMO, "Kept"], 8e6]);
  });

  QUnit.test(
    "two tabs that save at once see each other's records, and a long log is folded",
    async (assert) => {
      const other = await otherTab();
      await ready(other);
      const saves = Array.from({ length: 210 }, (_, index) =>
        create(`Save ${index}`, index % 7 ? page : other),
      );
      assert.strictEqual(new Set(await Promise.all(saves)).size, 210);
      const all = await names();
      await reload();
      await create("After the fold");
      assert.deepEqual([all.length, await names(other)], [212, [...all, "After the fold"]]);
    },
  );

  QUnit.test("what is typed when the page is reloaded is saved, once", async (assert) => {
    await page.evaluate(() => location.assign("/odoo/action-shop.action_items/new"));
    await page.fill("[name=name] input", "Typed");
    await page.reload();
    await page.waitForURL(/\/3$/);
    await page.reload();
    assert.deepEqual(
      [await page.inputValue("[name=name] input"), await names()],
      ["Typed", [...DEMO, "Typed"]],
    );
  });

  QUnit.test("a save that finds no room fails, and is undone", async (assert) => {
    await page.evaluate(() => {
      const { add } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.add = () => {
        IDBObjectStore.prototype.add = add;
        throw new DOMException("", "QuotaExceededError");
      };
    });
    await assert.rejects(create("Refused"), /no more room/);
    await create("Kept");
    const shown = await names();
    await reload();
    assert.deepEqual(
      [shown, await names()],
      [
        [...DEMO, "Kept"],
        [...DEMO, "Kept"],
      ],
    );
  });

  QUnit.test("records of a later version are left alone, with a notice", async (assert) => {
    await create("Kept");
    const upgrade = (name) =>
      new Promise(
        (resolve) => (indexedDB.open(name, 99).onsuccess = ({ target }) => resolve(target.result.close())),
      );
    await page.evaluate(upgrade, STORAGE);
    await reload();
    assert.true((await page.textContent(".o_tyto_notice")).includes("a later version of this site"));
    assert.deepEqual(
      await page.evaluate(async () => (await indexedDB.databases()).map(({ version }) => version)),
      [99],
    );
  });

  QUnit.test("takes over, once, what a site of version 1 kept for the tab", async (assert) => {
    await create("From another tab");
    const kept = readFileSync(new URL("stored/site_records_1.json", import.meta.url), "utf8");
    await page.evaluate(([key, value]) => sessionStorage.setItem(key, value), [STORAGE, kept]);
    await reload();
    await reload();
    const fields = ["name", "done", "partner_id"];
    assert.deepEqual(await callModel(page, "shop.item", "search_read", [[], fields], { order: "id" }), [
      { id: 1, name: DEMO[0], done: true, partner_id: false },
      { id: 3, name: "From another tab", done: false, partner_id: false },
      { id: 4, name: "Entered before", done: false, partner_id: [(await lastPartner()).id, "Newcomer"] },
    ]);
    async function lastPartner() {
      return (await callModel(page, "res.partner", "search_read", [[], ["name"]], { order: "id desc" }))[0];
    }
  });

  QUnit.test("answers after the browser has stopped its service worker", async (assert) => {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("ServiceWorker.enable");
    await devtools.send("ServiceWorker.stopAllWorkers");
    assert.deepEqual(await names(), DEMO);
    // What only the worker can answer comes back too.
    const askByXhr = () =>
      new Promise((resolve) => {
        const request = new XMLHttpRequest();
        request.addEventListener("loadend", () => resolve(request.status));
        request.open("GET", "/web/webclient/load_menus");
        request.send();
      });
    let status;
    for (let tries = 0; tries < 300 && status !== 200; tries++) {
      status = await page.evaluate(askByXhr);
      await pause(100);
    }
    assert.strictEqual(status, 200);
  });

  QUnit.test("answers after the visitor was asked whether to leave, and stayed", async (assert) => {
    await page.evaluate(() => dispatchEvent(new Event("beforeunload")));
    // The second image is asked for once the worker has been reminded of the page.
    for (const delay of [0, 1500]) {
      await pause(delay);
      const src = `/web/image/res.users/2/avatar_128?unique=${delay}`;
      const image = await page.evaluateHandle(
        (src) => document.body.appendChild(Object.assign(new Image(), { src })),
        src,
      );
      await page.waitForFunction((element) => element.naturalWidth > 0, image);
    }
    assert.deepEqual(await names(), DEMO);
  });

  QUnit.test("logging out stays in the site", async (assert) => {
    await page.click(".o_user_menu button");
    await Promise.all([page.waitForEvent("load"), page.click(".dropdown-item:has-text('Log out')")]);
    await ready();
    assert.true(page.url().startsWith(`${url}#/odoo`), page.url());
  });

  QUnit.test("a link or a new window gets an attachment from the mock, and never runs it", async (assert) => {
    const id = await attach("page.html", btoa("<script>x()</script>"), "text/html");
    const visits = [
      (href) =>
        Object.assign(document.body.appendChild(document.createElement("a")), {
          href,
          target: "_blank",
        }).click(),
      (href) => location.assign(href),
      (href) => void open(href),
    ];
    for (const visit of visits) {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.evaluate(visit, `/web/content/${id}`),
      ]);
      assert.deepEqual(
        [download.suggestedFilename(), readFileSync(await download.path(), "utf8")],
        ["page.html", "<script>x()</script>"],
      );
    }
  });

  QUnit.test("has the addon's standalone page, with the same records", async (assert) => {
    await create("Third");
    await page.evaluate(() => location.assign("/shop/kiosk"));
    await page.waitForSelector("body:has-text('3 items')");
    assert.strictEqual(page.url(), `${url}shop/kiosk/`);
    await page.click("a");
    await page.waitForSelector(".o_data_row:has-text('Third')");
  });

  QUnit.test("keeps ids and records when it is built again with more data", async (assert) => {
    await create("Kept");
    const added = `<odoo><record id="first" model="shop.item"><field name="name">New demo</field></record>`;
    shop.write({ "shop/data/demo.xml": shop.read("shop/data/demo.xml").replace("<odoo>", added) });
    await build();
    await reload();
    assert.deepEqual(await names(), [...DEMO, "Kept", "New demo"]);
  });
});

QUnit.module("writing a site");

QUnit.test("a build that ended half way does not stop the next, which leaves nothing of it", (assert) => {
  const { root, write, at } = makeFolder();
  const site = (version, ...more) => new Map(["index.html", "a.js", ...more].map((name) => [name, version]));
  writeSite(root, site("1"));
  // A file where a folder should be ends this build after `b.js`. A kill would also leave a partial file.
  write({ taken: "mine", "a.js.123.partial": "2" });
  assert.throws(() => writeSite(root, site("2", "b.js", "taken/c.js")), /cannot be written.*a file is where/);
  assert.deepEqual([existsSync(at("b.js")), readFileSync(at("index.html"), "utf8")], [true, "1"]);
  writeSite(root, site("3"));
  assert.deepEqual(readdirSync(root).sort(), [".tyto-build.json", "a.js", "index.html", "taken"]);
});

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import http from "node:http";
import { lookup } from "mrmime";
import QUnit from "qunit";
import { inPackage } from "../../tooling/paths";
import { makeFolder, openPage, runTyto } from "./support";

QUnit.module("tyto build", (hooks) => {
  const LIBRARY = inPackage("addons", "library");
  let folder, server, url;
  const build = (...flags) => runTyto(["build", LIBRARY, "--out", "demo", ...flags], { cwd: folder.root });

  hooks.before(async (assert) => {
    folder = makeFolder({ "demo/notes.txt": "mine" });
    const { status, output } = await build();
    assert.strictEqual(status, 0, output);
    // A plain host that knows only files, and has the site under a sub-path.
    server = http.createServer((request, response) => {
      const file = folder.at(
        decodeURIComponent(request.url.replace(/\?.*/, "").replace(/\/$/, "/index.html")),
      );
      if (existsSync(file))
        response.setHeader("Content-Type", lookup(file) ?? "text/plain").end(readFileSync(file));
      else response.writeHead(404).end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    url = `http://127.0.0.1:${server.address().port}/demo/`;
  });
  hooks.after(() => server.close().closeAllConnections());

  QUnit.test("the site's hash holds a search, a record's pager and its breadcrumbs", async (assert) => {
    const { page, errors, close } = await openPage(`${url}#/odoo/books`);
    await page.fill(".o_searchview_input", "termite");
    await page.keyboard.press("Enter");
    await page.locator(".o_pager_limit", { hasText: /^2$/ }).waitFor();
    await page.click(".o_data_cell[name=name]");
    await page.waitForSelector(".o_form_view");
    const other = await openPage(page.url());
    assert.strictEqual(await other.page.textContent(".o_form_view .o_pager_limit"), "2");
    await page.goBack();
    await other.page.click(".o_back_button");
    for (const shown of [page, other.page])
      assert.strictEqual(await shown.textContent(".o_facet_value"), "termite");
    assert.deepEqual([errors, other.errors], [[], []]);
    await Promise.all([close(), other.close()]);
  });

  QUnit.test.each(
    "the site keeps an entered record over a reload",
    { "with a service worker": "allow", "without one": "block" },
    async (assert, serviceWorkers) => {
      const { page, errors, close } = await openPage(undefined, { serviceWorkers });
      const missed = [];
      page.on("response", (response) => response.status() === 404 && missed.push(response.url()));
      await page.goto(url);
      await page.click(".o_list_button_add, .o-kanban-button-new");
      await page.fill(".o_form_view [name=name] :is(input, textarea)", "A Field Guide to Owls");
      await page.click(".o_form_button_save");
      await page.waitForURL(/#.*\b\d+$/);
      await page.locator(".o_last_breadcrumb_item", { hasText: "Owls" }).waitFor();
      await page.reload();
      assert.strictEqual(
        await page.inputValue(".o_form_view [name=name] :is(input, textarea)"),
        "A Field Guide to Owls",
      );
      // Without a worker, an image is first asked of the host, and then of the mock.
      await page.waitForFunction(() => document.querySelector(".o_user_avatar").naturalWidth > 0);
      assert.deepEqual([errors, missed.filter((address) => !address.includes("/web/image/"))], [[], []]);
      await close();
    },
  );

  QUnit.test(
    "building again removes its own old files and no others; --no-mock calls the origin",
    async (assert) => {
      assert.true(
        readdirSync(folder.at("demo/tyto/assets")).every((name) => /\.[0-9a-f]{10}\./.test(name)),
        "names are hashed",
      );
      assert.strictEqual((await build("--no-mock")).status, 0);
      assert.deepEqual(
        ["notes.txt", "mockServiceWorker.js"].map((name) => existsSync(folder.at("demo", name))),
        [true, false],
      );
      const { page, close } = await openPage();
      const [request] = await Promise.all([page.waitForRequest(/get_session_info/), page.goto(url)]);
      assert.strictEqual(request.url(), new URL("/web/session/get_session_info", url).href);
      await close();
    },
  );

  QUnit.test("a file that it did not write is never overwritten", async (assert) => {
    folder.write({ "demo/index.html": "mine now" });
    const { status, output } = await build("--no-mock");
    assert.deepEqual(
      [status, /is in the way/.test(output), readFileSync(folder.at("demo/index.html"), "utf8")],
      [2, true, "mine now"],
    );
  });
});

import path from "node:path";
import QUnit from "qunit";
import { hostFolder } from "./site_support";
import { makeFolder, openPage, runTyto, startDev } from "./support";

const SCRIPT = `/** @odoo-module **/
import { Latest } from "@web/model/latest";
import { EditableRecord } from "@web/model/relational_model/editable_record";
import { LineSet, lineIdOf } from "@web/model/relational_model/line_set";
import { Record } from "@web/model/relational_model/record";
import { SearchQuery } from "@web/search/search_query";
import { CALENDAR } from "@web/views/calendar/lazy_calendar_view";
import { ListTable } from "@web/views/list/list_table";
import { addLazily } from "@web/views/reporting/reporting_view";

const imported = [Latest, LineSet, lineIdOf, SearchQuery, CALENDAR, ListTable, addLazily];
window.forwarded = imported.every(Boolean) && EditableRecord === Record;
`;

const TEST = `import { expect, test } from "@web/core/utils/render_service_mocks";
test("old paths", () => expect(window.forwarded).toBe(true));
`;

function makeAddon() {
  const { root } = makeFolder({
    "nest/__manifest__.py": `{"name": "Nest", "depends": ["web", "contacts"], "assets": {
      "web.assets_backend": ["nest/static/src/*.js"], "web.assets_unit_tests": ["nest/static/tests/*.js"]}}`,
    "nest/static/src/nest.js": SCRIPT,
    "nest/static/tests/nest.test.js": TEST,
  });
  return { addon: path.join(root, "nest"), site: path.join(root, "site") };
}

QUnit.module("old paths of modules that have moved", () => {
  QUnit.test("check finds them, and a test imports them", async (assert) => {
    const { addon } = makeAddon();
    for (const command of ["check", "test"]) {
      const { status, output } = await runTyto([command, addon]);
      assert.strictEqual(status, 0, output);
      assert.false(/\[(module|export|import)_/.test(output), output);
    }
  });

  QUnit.test("they run under dev", async (assert) => {
    const dev = await startDev([makeAddon().addon]);
    const { page } = await openPage(dev.url);
    await page.waitForSelector(".o_main_navbar");
    assert.true(await page.evaluate("window.forwarded"));
    await dev.stop();
  });

  QUnit.test(
    "they run on a built site, whose menus open before and after the code that places them comes",
    async (assert) => {
      const { addon, site } = makeAddon();
      const { status, output } = await runTyto(["build", addon, "--out", site]);
      assert.strictEqual(status, 0, output);
      let isCutOff = false;
      const host = await hostFolder(site, (request, response) => {
        const isRefused = isCutOff && request.url.endsWith(".js");
        if (isRefused) response.writeHead(503).end();
        return isRefused;
      });
      const { page } = await openPage(`${host.origin}/`);
      await page.waitForSelector(".o_view_controller");
      assert.true(await page.evaluate("window.forwarded"));

      isCutOff = true;
      const refusal = page.waitForResponse((response) => response.status() === 503);
      await page.click(".o_user_menu button");
      await refusal;
      const toggler = await page.locator(".o_user_menu button").boundingBox();
      const menu = await page.locator(".o-dropdown--menu").boundingBox();
      assert.closeTo(menu.y, toggler.y + toggler.height, 1, "under its toggler");
      assert.true(menu.x + menu.width <= page.viewportSize().width + 1, "inside the window");

      isCutOff = false;
      await page.keyboard.press("Escape");
      await page.click(".o_user_menu button");
      await page.waitForSelector(".o-dropdown--menu[style*='--available-height']");
      assert.strictEqual(await page.locator(".o_error_dialog").count(), 0);
      host.close();
    },
  );
});

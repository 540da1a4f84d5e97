import QUnit from "qunit";
import { callModel, makeFolder, openPage, startDev } from "./support";

QUnit.module("the developer menu", (hooks) => {
  let dev, tab, page;
  hooks.before(async () => {
    const { root } = makeFolder({
      "shop/__manifest__.py": `{"assets": {"web.assets_backend": ["shop/static/src/*"]}}`,
      "shop/static/src/badge.js": `import { Component, xml } from "@odoo/owl";
        import { registry } from "@web/core/registry";
        registry.category("webComponents").add("shop.badge", class extends Component {
          static template = xml\`<b class="shop_badge" t-esc="props.label.repeat(props.times)" t-on-click="() => props.onPick(7)"/>\`;
          static props = { label: String, times: { type: Number, default: 2 }, onPick: Function };
        });`,
    });
    dev = await startDev(["addons/library", root]);
  });
  hooks.beforeEach(async () => {
    ({ page } = tab = await openPage(dev.url));
    await page.waitForSelector(".o_data_row");
  });
  hooks.afterEach(() => tab.close());
  hooks.after(() => dev.stop());

  async function choose(item) {
    await page.click(".o_dev_menu");
    await page.click(`.dropdown-item:has-text("${item}")`);
    await page.waitForSelector(".modal");
  }

  QUnit.test("the gallery shows a component with props that can be edited", async (assert) => {
    await choose("Component gallery");
    assert.strictEqual(await page.textContent(".shop_badge"), "TextText");
    await page.getByLabel("label").fill("Ho");
    await page.keyboard.press("Tab");
    await page.click(".shop_badge:text-is('HoHo')");
    assert.strictEqual(await page.textContent(".modal [role=status]"), "onPick(7)");
  });

  QUnit.test("a final template says which file each node came from", async (assert) => {
    await choose("Templates");
    const origin = await page.textContent(".o_dev_template tr:has-text('o_library_hours') td:last-child");
    assert.strictEqual(origin, "library/static/src/xml/navbar.xml:5:13");
  });

  QUnit.test("the log lists backend calls with their answers", async (assert) => {
    await choose("Backend calls");
    await page.click(".list-group-item:has-text('library.book.web_search_read')");
    await page.waitForSelector(".modal pre:has-text('Zinc Orchard')");
    assert.deepEqual(tab.errors, []);
  });

  QUnit.test("leaving a group hides its menu, and a reset brings everything back", async (assert) => {
    await callModel(page, "library.tag", "create", [{ name: "Entered" }]);
    const configuration = page.locator(".o_menu_sections :text('Configuration')");
    await choose("Switch user");
    await page.getByLabel("Librarian").uncheck();
    await Promise.all([page.waitForEvent("load"), page.click(".modal-footer .btn-primary")]);
    await page.waitForSelector(".o_data_row");
    assert.strictEqual(await configuration.count(), 0);
    await choose("Reset the data");
    await page.click(".modal-footer .btn-primary");
    await configuration.waitFor();
    assert.strictEqual(await callModel(page, "library.tag", "search_count", [[["name", "=", "Entered"]]]), 0);
  });
});

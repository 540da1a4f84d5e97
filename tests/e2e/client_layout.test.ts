import { clientModule } from "./client_support";

const test = clientModule("client: layout", () => ["addons/library", "addons/showcase"]);
const PHONE = { viewport: { width: 400, height: 740 } };
const LONG_WORD = "Supercalifragilistic".repeat(4);

/** The texts of the matching elements that are cut short, or reach past the window. */
const unfitting = (page, selector) =>
  page.$$eval(selector, (elements) =>
    elements
      .filter(
        (one) => one.scrollWidth > one.clientWidth + 1 || one.getBoundingClientRect().right > innerWidth,
      )
      .map((one) => one.textContent),
  );

test.onDevServer(
  "at 400 px, the developer's panes fit",
  "/odoo/books",
  async ({ assert, page, click, see, gone }) => {
    await click(".o_dev_menu");
    await click(".dropdown-item", "Templates");
    await see(".o_dev_template td");
    assert.true((await page.locator(".o_dev_template td").first().boundingBox()).width > 300);
    assert.deepEqual(await unfitting(page, ".modal-body"), []);
    await click(".modal .btn-close");
    await gone(".modal");
    await click(".o_dev_menu");
    await click(".dropdown-item", "Component gallery");
    await see(".o_gallery_preview");
    assert.deepEqual(await unfitting(page, ".o_dev_panes .list-group-item"), []);
  },
  PHONE,
);

test(
  "at 400 px, long texts wrap",
  "/odoo/action-showcase.action_components",
  async ({ assert, page, see, go, call }) => {
    await page.getByLabel("New task").fill(LONG_WORD);
    await page.keyboard.press("Enter");
    await see(".o_showcase_todos li", LONG_WORD);
    assert.deepEqual(await unfitting(page, ".o_showcase_todos li"), []);
    await call("library.book", "create", { name: LONG_WORD, state: "lent", sequence: 0 });
    await go("/odoo/action-library.action_dashboard");
    await see(".o_library_row", LONG_WORD);
    assert.deepEqual(await unfitting(page, ".o_library_row"), []);
  },
  PHONE,
);

test(
  "breadcrumbs take the room beside them",
  "/odoo/books/1",
  async ({ assert, page, click, see, go, call }) => {
    await call("library.book", "write", [1], { name: "The Salt Ledger and Other Stories of the Sea" });
    await go("/odoo/books/1");
    await click(".oe_stat_button");
    await see(".o_last_breadcrumb_item", "Loans of");
    assert.deepEqual(
      await unfitting(page, ".breadcrumb-item, .o_last_breadcrumb_item span, .o_control_panel"),
      [],
    );
    await page.setViewportSize({ width: 800, height: 700 });
    assert.deepEqual(await unfitting(page, ".o_control_panel_main"), []);
  },
);

test(
  "a star shows the focus, and two clicks in one frame remove one task",
  "/odoo/action-showcase.action_components",
  async ({ assert, page, see }) => {
    await page.locator(".o_showcase_rating button").first().focus();
    await page.keyboard.press("Tab");
    assert.strictEqual(
      await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle),
      "solid",
    );

    for (const task of ["First", "Second"]) {
      await page.getByLabel("New task").fill(task);
      await page.keyboard.press("Enter");
      await see(".o_showcase_todos li", task);
    }
    const first = page.locator(".o_showcase_todos li", { hasText: "First" });
    await first.locator("button").evaluate((button) => [button.click(), button.click()]);
    await first.waitFor({ state: "detached" });
    assert.strictEqual(await page.locator(".o_showcase_todos li", { hasText: "Second" }).count(), 1);
  },
);

test(
  "the sample's search panel narrows its customers, also after a reload",
  "/odoo/action-showcase.action_customers",
  async ({ assert, page, click, see }) => {
    await click(".o_search_panel button", "Belgium");
    await see(".o_pager_value", /^1-4$/);
    await page.reload();
    await see(".o_search_panel .active", "Belgium");
    assert.strictEqual(await page.locator(".o_kanban_record").count(), 4);
  },
);

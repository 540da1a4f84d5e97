import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { clientModule } from "./client_support";

const test = clientModule("client: shell");

test("the Front Desk takes a book back", "/odoo", async ({ assert, page, click, see, call }) => {
  await see(".o_last_breadcrumb_item", "Books");
  await click(".o_nav_entry", "Front Desk");
  await see(".o_library_headline", "7 of 38");
  await click(".o_library_row button");
  await click(".modal-footer .btn-primary");
  await see(".o_notification", "is available again");
  await see(".o_library_lent_counter", "6");
  assert.strictEqual(await call("library.book", "search_count", [["state", "=", "lent"]]), 6);
  await page.locator(".o_library_row a").first().click();
  await see(".o_form_view .o_back_button", "Front Desk");
  await page.reload();
  await click(".o_form_view .o_back_button", "Front Desk");
  await see(".o_library_headline");
});

test(
  "URLs, breadcrumbs and history agree",
  "/odoo/books",
  async ({ assert, page, click, see, texts, go, currentPath }) => {
    await click(".o_data_cell", "The Salt Ledger");
    await click(".oe_stat_button");
    await see(".o_last_breadcrumb_item", "Loans of");
    assert.strictEqual(currentPath(), "/odoo/books/1/library.loan");
    await page.reload();
    await see(".o_last_breadcrumb_item", "Loans of");
    assert.deepEqual(await texts(".breadcrumb-item"), ["Books", "The Salt Ledger"]);
    await page.goBack();
    await see(".o_form_view .o_last_breadcrumb_item", "The Salt Ledger");
    await page.goBack();
    await see(".o_list_view .o_last_breadcrumb_item", "Books");
    await page.goForward();
    await see(".o_form_view");
    assert.strictEqual(await page.title(), "The Salt Ledger");
    await go("/web#action=library.action_author&id=1&view_type=form");
    await see(".o_form_view .o_back_button", "Authors");
    await see(".o_menu_brand", "Library");
  },
);

test("menus, hotkeys and the palette work from the keyboard", "/odoo/books", async ({ page, see }) => {
  await page.keyboard.press("Alt+1");
  await see(".o-dropdown--menu");
  for (const key of ["End", "Enter"]) await page.keyboard.press(key);
  await see(".o_last_breadcrumb_item", "Authors");
  await page.keyboard.press("Control+k");
  await page.locator(".o_command_palette input").fill("/front");
  await page.keyboard.press("Enter");
  await see(".o_library_headline");
});

test("a dialog traps the focus and gives it back", "/odoo/books/1", async ({ assert, page, see, gone }) => {
  await page.locator("button[name=action_mark_lost]").press("Enter");
  await see(".modal-footer .btn-primary:focus");
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press("Tab");
  assert.strictEqual(await page.locator(".modal :focus").count(), 1);
  await page.keyboard.press("Escape");
  await gone(".modal");
  await see("button[name=action_mark_lost]:focus");
});

test("a slow call shows the loading indicator", "/odoo/books/1", async ({ page, click, see, gone }) => {
  await page.route(
    "**/action_view_loans",
    async (route) => (await see(".o_loading_indicator"), route.continue()),
  );
  await click(".oe_stat_button");
  await see(".o_list_view.o_view_controller");
  await gone(".o_loading_indicator");
});

test(
  "at 400 px, nothing overflows and every menu is reachable",
  "/odoo/books/1",
  async ({ assert, page, click, see }) => {
    const widths = await page.evaluate(() =>
      [".o_main_navbar", ".o_control_panel", ".o_content"].map((s) => document.querySelector(s).scrollWidth),
    );
    assert.true(Math.max(...widths) <= 400, `widths: ${widths}`);
    await click(".o_menu_sections_more");
    await click(".dropdown-item", "Front Desk");
    await see(".o_library_headline");
  },
  { viewport: { width: 400, height: 740 } },
);

test("axe finds nothing serious", "/odoo/books", async ({ assert, page, click, see, go }) => {
  const source = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
  const check = async (screen) => {
    await page.mouse.move(0, 700);
    await page.evaluate(source);
    const { violations, passes } = await page.evaluate(`
      Promise.allSettled(document.getAnimations().map((animation) => animation.finished))
        .then(() => axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }))`);
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    assert.true(passes.length > 10);
    assert.deepEqual(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      [],
      screen,
    );
  };
  await check("list");
  await click(".o_switch_view.o_kanban");
  await see(".o_kanban_record");
  await check("kanban");
  await go("/odoo/books/1");
  await check("form");
  await click(".o_statusbar_buttons button", "Lend");
  await see(".modal [name=days]");
  await check("dialog");
});

test(
  "the user menu sets the language and time zone",
  "/odoo/books/1",
  async ({ assert, page, call, click, holds, type, save, read }) => {
    // Odoo reads a CSV's times in the installing user's zone, which its demo data sets.
    await call("library.book", "write", [1], { last_checked: "2024-01-15 09:30:00" });
    await click(".o_user_menu button");
    await click(".dropdown-item", "Preferences");
    await page.selectOption(".modal [name=lang] select", '"fr_FR"');
    await page.selectOption(".modal [name=tz] select", '"Asia/Tokyo"');
    await Promise.all([page.waitForEvent("load"), click(".modal-footer [name=preference_save]")]);
    await holds("last_checked", "15/01/2024 18:30:00");
    await holds("price", "18,50");
    await type("last_checked", "02/03/2024 08:00");
    await type("price", "1 234,5");
    await save();
    assert.deepEqual(
      [await read("library.book", 1, "last_checked"), await read("library.book", 1, "price")],
      ["2024-03-01 23:00:00", 1234.5],
    );
  },
);

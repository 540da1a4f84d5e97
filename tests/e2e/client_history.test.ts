import { clientModule } from "./client_support";
import { openPage } from "./support";

const test = clientModule("client: history");

const facetsOf = (page) => page.locator(".o_facet_value").allTextContents();

async function search(page, text) {
  await page.locator(".o_searchview_input").fill(text);
  await page.keyboard.press("Enter");
  await page.locator(".o_facet_value", { hasText: text }).waitFor();
}

test(
  "each book's loans stay its own, in the history and in another browser",
  "/odoo/books/1",
  async ({ assert, page, click, see, texts }) => {
    await click(".oe_stat_button");
    await see(".o_last_breadcrumb_item", "Loans of The Salt Ledger");
    const url = page.url();
    const loans = await texts(".o_data_cell[name=reference]");
    await click(".breadcrumb-item", "Books");
    await click(".o_data_cell", "100 Termites");
    await click(".oe_stat_button");
    await see(".o_last_breadcrumb_item", "Loans of 100 Termites");
    for (let steps = 0; steps < 3; steps++) await page.goBack();
    await see(".o_last_breadcrumb_item", "Loans of The Salt Ledger");
    assert.deepEqual([page.url(), await texts(".o_data_cell[name=reference]")], [url, loans]);

    const other = await openPage(url);
    await other.page.locator(".o_last_breadcrumb_item", { hasText: "Loans of The Salt Ledger" }).waitFor();
    assert.deepEqual(await other.page.locator(".o_data_cell[name=reference]").allTextContents(), loans);
    assert.deepEqual(await other.page.locator(".breadcrumb-item").allTextContents(), [
      "Books",
      "The Salt Ledger",
    ]);
    await other.close();
  },
);

test(
  "a search outlives a reload, and leaving and going back",
  "/odoo/books",
  async ({ assert, page, click, see }) => {
    await search(page, "salt");
    await page.reload();
    await see(".o_data_row");
    assert.deepEqual(await facetsOf(page), ["salt"]);
    await click(".o_nav_entry", "Front Desk");
    await see(".o_library_headline");
    await page.goBack();
    await see(".o_data_row");
    assert.deepEqual([await facetsOf(page), await page.locator(".o_data_row").count()], [["salt"], 1]);
  },
);

test(
  "Forward and a reload keep a record's pager and its breadcrumb's view",
  "/odoo/books",
  async ({ assert, page, click, see, texts }) => {
    await click(".o_switch_view.o_kanban");
    await click(".o_kanban_record", "The Salt Ledger");
    await see(".o_form_view");
    const pager = await texts(".o_pager_counter");
    await page.goBack();
    await see(".o_kanban_view");
    for (const move of [() => page.goForward(), () => page.reload()]) {
      await move();
      await see(".o_form_view");
      assert.deepEqual(await texts(".o_pager_counter"), pager);
    }
    await click(".o_back_button");
    await see(".o_kanban_view");
  },
);

test(
  "Back from an invalid form leaves the URL and the history as they were",
  "/odoo/books",
  async ({ assert, page, click, see, type, currentPath }) => {
    await click(".o_data_cell", "The Salt Ledger");
    await type("pages", "many");
    const url = page.url();
    await page.evaluate(() => history.back());
    await see(".o_notification", "Pages");
    await page.waitForURL(url);
    await click(".o_form_button_cancel");
    await page.evaluate(() => history.back());
    await see(".o_list_view.o_view_controller");
    assert.strictEqual(currentPath(), "/odoo/books");
  },
);

test(
  "Forward finds the record that Back saved",
  "/odoo/books",
  async ({ assert, page, click, see, type }) => {
    await click(".o_list_button_add");
    await type("name", "Saved by Leaving");
    await page.goBack();
    await see(".o_list_view.o_view_controller");
    await page.goForward();
    await see(".o_last_breadcrumb_item", "Saved by Leaving");
    assert.true(/books\/\d+$/.test(page.url()));
  },
);

test("a link to # changes nothing", "/odoo/books", async ({ assert, page, click, see }) => {
  await search(page, "salt");
  await page.evaluate(() => (location.hash = "#nowhere"));
  await click(".o_data_cell", "The Salt Ledger");
  await see(".o_form_view");
  await page.goBack();
  await see(".o_list_view.o_view_controller");
  assert.deepEqual(await facetsOf(page), ["salt"]);
});

test("the first screen does not trap Back", "/odoo", async ({ assert, page, see }) => {
  await see(".o_list_view.o_view_controller");
  await page.goBack();
  assert.strictEqual(page.url(), "about:blank");
});

test(
  "a missing record gives “Not found” and the list",
  "/odoo/books/9999",
  async ({ assert, see, currentPath }) => {
    await see(".modal-title", "Not found");
    await see(".o_list_view .o_data_row");
    assert.strictEqual(currentPath(), "/odoo/books");
  },
);

test(
  "at 400 px, a list reloads as a list",
  "/odoo/books",
  async ({ assert, page, click, see }) => {
    await see(".o_kanban_view");
    await click(".o_cp_switch_buttons button");
    await click(".dropdown-item", "List");
    await see(".o_list_view.o_view_controller");
    await page.reload();
    await see(".o_view_controller");
    assert.strictEqual(await page.locator(".o_list_view").count(), 1);
  },
  { viewport: { width: 400, height: 740 } },
);

test(
  "a broken escape gives “Not found”, and harms no other page",
  "/odoo/%zz",
  async ({ assert, page, see, go }) => {
    await see(".modal-title", "Not found");
    await see(".o_data_row");
    await go("/odoo/books");
    assert.deepEqual(await page.locator(".modal, tyto-overlay details").allTextContents(), []);
  },
);

test(
  "Back from a row that the server refuses keeps the row, its error and its URL",
  "/odoo/books",
  async ({ assert, page, errors, click, see, input, holds }) => {
    await click(".o_nav_entry", "Loans");
    await see(".o_last_breadcrumb_item", "Loans");
    const url = page.url();
    const refusal = {
      error: { code: 200, data: { name: "odoo.exceptions.UserError", message: "Not today." } },
    };
    await page.route("**/web_save", (route) => route.fulfill({ json: refusal }));
    await page.locator(".o_data_cell[name=reference]").first().click();
    await input("reference").fill("Typed");
    await page.evaluate(() => history.back());
    await see(".modal", "Not today.");
    await page.waitForURL(url);
    await holds("reference", "Typed");
    assert.strictEqual(await page.locator(".modal").count(), 1);
    errors.length = 0;
  },
);

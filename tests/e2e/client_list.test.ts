import { readFileSync } from "node:fs";
import { clientModule } from "./client_support";
import { makeFolder } from "./support";

const COUNTER = `
import { patch } from "@web/core/utils/patch";
import { ListRenderer } from "@web/views/list/list_renderer";

window.rendered = new Set();
patch(ListRenderer.prototype, {
  getRowClass(record) {
    window.rendered.add(record.data.reference);
    return super.getRowClass(record);
  },
});`;

const test = clientModule("client: list", () => [
  "addons/library",
  makeFolder({
    "counter/__manifest__.py": `{"name": "Counter", "assets": {"web.assets_backend": ["counter/static/src/*"]}}`,
    "counter/static/src/counter.js": COUNTER,
  }).at("counter"),
]);
const BOOK = "library.book";
const row = (page, text) => page.locator(".o_data_row", { hasText: text }).first();
const tick = (page, text) => row(page, text).locator(".o_list_record_selector input").click();

test("it sorts, pages and totals", "/odoo/books", async ({ assert, page, click, see, texts, call }) => {
  const pages = (await call(BOOK, "search_read", [], ["pages"]))
    .map((book) => book.pages)
    .sort((a, b) => b - a);
  await see(".o_list_footer td", pages.reduce((a, b) => a + b).toLocaleString("en-US"));
  await see(".o_data_row.text-danger", "Crème et Brouillard");
  await click("th[data-name=pages]");
  await see("th[data-name=pages][aria-sort=ascending]");
  await click("th[data-name=pages]");
  await see("th[data-name=pages][aria-sort=descending]");
  await click(".o_pager_value");
  await page.locator("input.o_pager_value").fill("1-3");
  await page.keyboard.press("Enter");
  await see(".o_pager_value", "1-3");
  await click(".o_pager_next");
  await see(".o_pager_value", "4-6");
  assert.deepEqual(await texts(".o_data_cell[name=pages]"), pages.slice(3, 6).map(String));
  await click(".o_data_cell[name=name]");
  await see(".o_form_view .o_pager_value", "3");
  await click(".o_back_button");
  await see(".o_list_view .o_pager_value", "4-6");
});

test("columns are optional and resizable", "/odoo/books", async ({ assert, page, click, see }) => {
  await click(".o_optional_columns_dropdown button");
  await click(".o-dropdown--menu label", "ISBN");
  await see("th[data-name=isbn]");
  await page.reload();
  await see("th[data-name=isbn]");
  const header = page.locator("th[data-name=name]");
  const before = await header.boundingBox();
  await header.locator(".o_resize").hover();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width + 80, before.y + 10);
  await page.mouse.up();
  assert.true((await header.boundingBox()).width > before.width + 60);
});

test(
  "groups open, one inside the other",
  "/odoo/action-library.action_book_lent",
  async ({ assert, page, click, see, gone }) => {
    await click(".o_searchview_dropdown_toggler");
    await click(".o_group_by_menu [role=menuitemcheckbox]", "Genre");
    await page.keyboard.press("Escape");
    await see(".o_searchview_facet", "Genre");
    await gone(".o_search_bar_menu");
    await click(".o_group_header", "Wilma Varnell");
    await click(".o_group_header", "Novel");
    await see(".o_data_row", "Nine Wet Lanterns");
    assert.strictEqual(await page.locator(".o_group_open").count(), 2);
  },
);

test(
  "ticked rows are exported, acted on, copied, archived and deleted",
  "/odoo/books",
  async ({ assert, page, call, read, cog, click, go, gone, see }) => {
    const id = await call(BOOK, "create", { name: "=Formula", state: "lent" });
    const named = (...more) => call(BOOK, "search_count", [["name", "=", "=Formula"], ...more]);
    await go("/odoo/books");
    await tick(page, "=Formula");
    const [download] = await Promise.all([page.waitForEvent("download"), cog("Export")]);
    assert.true(readFileSync(await download.path(), "utf8").includes("'=Formula"));
    await cog("Return Books");
    await row(page, "=Formula").locator(".badge", { hasText: "Available" }).waitFor();
    assert.strictEqual(await read(BOOK, id, "state"), "available");
    await tick(page, "=Formula");
    await cog("Duplicate");
    await see(".o_pager_limit", "40");
    assert.strictEqual(await named(), 2);
    for (const [item, total] of [
      ["Archive", "39"],
      ["Delete", "38"],
    ]) {
      await tick(page, "=Formula");
      await cog(new RegExp(`^\\s*${item}`));
      await click(".modal-footer .btn-primary");
      await gone(".modal");
      await see(".o_pager_limit", total);
    }
    assert.deepEqual([await named(), await named(["active", "=", false])], [0, 1]);
  },
);

test(
  "one edit goes to every ticked row",
  "/odoo/books",
  async ({ assert, page, input, click, gone, call }) => {
    for (const name of ["The Salt Ledger", "100 Termites"]) await tick(page, name);
    await row(page, "The Salt Ledger").locator("[name=pages]").click();
    await input("pages").fill("777");
    await page.keyboard.press("Enter");
    await click(".modal-footer .btn-primary");
    await gone(".modal");
    await row(page, "100 Termites").locator("[name=pages]", { hasText: "777" }).waitFor();
    assert.strictEqual(await call(BOOK, "search_count", [["pages", "=", 777]]), 2);
  },
);

test(
  "rows are edited and added in place",
  "/odoo/action-library.action_loan",
  async ({ assert, page, input, click, gone, see, choose, call }) => {
    const find = (reference) =>
      call("library.loan", "search_read", [["reference", "=", reference]], ["days"]);
    await row(page, "L-011").locator("[name=days]").click();
    await input("days").fill("soon");
    await click(".o_list_button_save");
    await see(".o_field_invalid[name=days]");
    await input("days").fill("9");
    await click(".o_list_button_save");
    await gone(".o_selected_row");
    assert.strictEqual((await find("L-011"))[0].days, 9);
    await click(".o_list_button_add");
    await input("reference").fill("N-9");
    await choose("book_id", "Salt");
    await choose("partner_id", "Hedda");
    await click(".o_list_button_save");
    await gone(".o_selected_row");
    assert.strictEqual((await find("N-9"))[0].days, 21);
  },
);

test("a handle reorders rows", "/odoo/action-library.action_tag", async ({ assert, page, texts, call }) => {
  const [first, second, third] = await texts(".o_data_cell[name=name]");
  const target = await page.locator(".o_data_row").nth(2).boundingBox();
  await page.locator(".o_row_handle").first().hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 60, target.y + target.height - 4, { steps: 8 });
  await Promise.all([page.waitForResponse("**/resequence"), page.mouse.up()]);
  const names = (await call("library.tag", "search_read", [], ["name"])).map(({ name }) => name);
  assert.deepEqual(names.slice(0, 3), [second, third, first]);
});

test("an empty list shows the action's help", "/odoo/books", async ({ page, see }) => {
  await page.locator(".o_searchview_input").fill("no such book");
  await see(".o_searchview_autocomplete");
  await page.keyboard.press("Enter");
  await see(".o_nocontent_help", "Put the first book on the shelf");
});

test(
  "ticking a row or editing a cell renders no other row",
  "/odoo/action-library.action_loan",
  async ({ assert, page, see, type, holds }) => {
    const rendered = () => page.evaluate("{ const all = [...rendered]; rendered.clear(); all }");
    assert.true((await rendered()).length > 5);
    await tick(page, "L-011");
    await see(".o_list_selection_box");
    await tick(page, "L-011");
    assert.deepEqual(await rendered(), ["L-011"]);
    await row(page, "L-010").locator("[name=days]").click();
    await type("days", "1");
    await holds("days", "1");
    await see(".o_selected_row [name=date_due]", "12/29/2023");
    assert.deepEqual(await rendered(), ["L-010"]);
  },
);

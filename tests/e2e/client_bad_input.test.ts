import { clientModule } from "./client_support";

const test = clientModule("client: typed work is never lost");
const BOOK = "library.book";

test(
  "a value that cannot be parsed marks its field",
  "/odoo/books/1",
  async ({ assert, type, click, see, holds, save, read }) => {
    await type("pages", "many");
    await type("published", "31/31/2020");
    await click(".o_form_button_save");
    await see(".o_notification", "Pages, Published");
    await see(".o_field_invalid[name=published]");
    await holds("pages", "many");
    await type("pages", "7");
    await type("published", "");
    await save();
    assert.strictEqual(await read(BOOK, 1, "pages"), 7);
  },
);

test(
  "a refused save says why and keeps the edit",
  "/odoo/books/2",
  async ({ assert, errors, type, click, see, gone, holds, save, read }) => {
    await type("pages", "-4");
    await click(".o_form_button_save");
    await see(".o_error_dialog", "negative number of pages");
    await click(".modal-footer button", "Close");
    await click(".o_back_button");
    await click(".modal-footer button", "Stay here");
    await gone(".modal");
    await holds("pages", "-4");
    await type("pages", "4");
    await save();
    assert.strictEqual(await read(BOOK, 2, "pages"), 4);
    errors.length = 0;
  },
);

const expired = {
  error: { code: 100, message: "Expired", data: { name: "odoo.http.SessionExpiredException" } },
};
const failures = {
  "a lost connection": [(route) => route.abort(), ".o_notification", "Connection lost"],
  "an expired session": [(route) => route.fulfill({ json: expired }), ".modal", "Session Expired"],
};

for (const [name, [answer, selector, text]] of Object.entries(failures)) {
  test(
    `after ${name}, the save can be tried again`,
    "/odoo/books/3",
    async ({ assert, page, type, click, see, gone, save, read }) => {
      await page.route("**/web_save", answer, { times: 1 });
      await type("shelf", name.slice(2, 8));
      await click(".o_form_button_save");
      await see(selector, text);
      await page.keyboard.press("Escape");
      await gone(".modal");
      await save();
      assert.strictEqual(await read(BOOK, 3, "shelf"), name.slice(2, 8).trim());
    },
  );
}

test("a double click saves once", "/odoo/books/new", async ({ assert, page, type, see, call }) => {
  await type("name", "Only Once");
  await page.locator(".o_form_button_save").dblclick();
  await see(".o_last_breadcrumb_item", "Only Once");
  assert.strictEqual(await call(BOOK, "search_count", [["name", "=", "Only Once"]]), 1);
});

test(
  "a slow onchange does not overwrite newer typing",
  "/odoo/books/4",
  async ({ assert, page, input, save, read }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/onchange", async (route) => (await held, route.continue()), { times: 1 });
    await input("genre").selectOption({ label: "History" });
    await input("shelf").fill("MINE");
    await Promise.all([page.waitForResponse("**/onchange"), release()]);
    await save();
    assert.deepEqual([await read(BOOK, 4, "genre"), await read(BOOK, 4, "shelf")], ["history", "MINE"]);
  },
);

test(
  "Escape asks before closing a wizard that was typed in",
  "/odoo/books/13",
  async ({ page, click, see, gone, input, holds }) => {
    await click(".o_statusbar_buttons button", "Lend");
    await see(".modal [name=days]");
    await input("days").fill("30");
    await page.keyboard.press("Escape");
    await click(".modal-footer button", "Stay here");
    await gone(".o_inactive_modal");
    await holds("days", "30");
  },
);

test(
  "record text stays text, and html is sanitised",
  "/odoo/books/5",
  async ({ assert, page, call, go, click, see }) => {
    const hostile = '<img src="x" onerror="window.ran = true">';
    await call(BOOK, "write", [5], { name: hostile, notes: `<b>kept</b>${hostile}` });
    await go("/odoo/books/5");
    await see(".o_last_breadcrumb_item", hostile);
    await click(".nav-link", "Description");
    await see("[name=notes] b", "kept");
    assert.strictEqual(await page.locator("[onerror]").count(), 0);
    await call("res.partner", "write", [1], { website: " JavaScript:alert(1)" });
    await go("/odoo/res.partner/1");
    await see("[name=website] input");
    assert.strictEqual(await page.locator("[name=website] a").count(), 0);
  },
);

test(
  "a missing record or action leaves the shell alive",
  "/odoo/books/99999",
  async ({ errors, click, see, go }) => {
    await see(".modal", "cannot be found");
    await click(".modal-footer button", "Close");
    await click(".o_nav_entry", "Front Desk");
    await see(".o_library_headline");
    await go("/odoo/action-library.nowhere");
    await see(".modal", "library.nowhere");
    errors.length = 0;
  },
);

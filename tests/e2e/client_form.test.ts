import { clientModule } from "./client_support";

const test = clientModule("client: form");
const BOOK = "library.book";

test("typed values are parsed and saved", "/odoo/books/1", async ({ assert, type, save, call, holds }) => {
  await type("name", "  The Pepper Ledger ");
  await type("pages", "=1,000+24");
  await type("price", "$ 12.5");
  await type("published", "3.4.1999");
  await holds("published", "03/04/1999");
  await save();
  assert.deepEqual(await call(BOOK, "read", [1], ["name", "pages", "price", "published", "stock_value"]), [
    { id: 1, name: "The Pepper Ledger", pages: 1024, price: 12.5, published: "1999-03-04", stock_value: 25 },
  ]);
});

test("an onchange fills fields, and shows its warning", "/odoo/books/12", async ({ input, holds, see }) => {
  await input("genre").selectOption({ label: "Poetry" });
  await see(".modal", "That is very long for poetry.");
  await holds("shelf", "B1");
});

test(
  "discard brings the saved values back",
  "/odoo/books/3",
  async ({ assert, type, input, click, holds, read }) => {
    await type("pages", "many");
    await input("name").fill("Half typed");
    await click(".o_form_button_cancel");
    await holds("name", "A Door Without Hinges");
    await holds("pages", "199");
    assert.strictEqual(await read(BOOK, 3, "name"), "A Door Without Hinges");
  },
);

test(
  "a new record needs its required fields",
  "/odoo/books/new",
  async ({ assert, page, click, see, type, save, read }) => {
    await click(".o_form_button_save");
    await see(".o_field_invalid[name=name]");
    await see(".o_notification", "Title");
    await type("name", "Kite Weather");
    await save();
    await see(".o_last_breadcrumb_item", "Kite Weather");
    assert.strictEqual(await read(BOOK, Number(page.url().split("/").at(-1)), "name"), "Kite Weather");
  },
);

test(
  "leaving saves, even text still being typed",
  "/odoo/books/4",
  async ({ assert, page, input, see, read }) => {
    await input("shelf").fill("Z9");
    await page.keyboard.press("Alt+b");
    await see(".o_list_view");
    assert.strictEqual(await read(BOOK, 4, "shelf"), "Z9");
  },
);

test(
  "the pager saves, then shows the next record",
  "/odoo/books",
  async ({ assert, page, type, click, see, call, texts }) => {
    const [first, second] = await texts(".o_data_row [name=name]");
    await page.locator(".o_data_row [name=name]").first().click();
    await see(".o_form_view");
    await type("shelf", "P1");
    await click(".o_pager_next");
    await see(".o_last_breadcrumb_item", second);
    assert.deepEqual(
      (await call(BOOK, "search_read", [["shelf", "=", "P1"]], ["name"])).map(({ name }) => name),
      [first],
    );
  },
);

test(
  "a button confirms, and the statusbar writes",
  "/odoo/books/5",
  async ({ assert, click, see, read, gone }) => {
    await click("button[name=action_mark_lost]");
    await click(".modal-footer .btn-primary");
    await see(".o_arrow_button_current", "Lost");
    await see(".o_readonly_modifier[name=shelf]");
    assert.strictEqual(await read(BOOK, 5, "state"), "lost");
    await click(".o_arrow_button", "Ordered");
    await gone(".o_arrow_button[data-value=lost]");
    await see(".o_form_saved");
    assert.strictEqual(await read(BOOK, 5, "state"), "ordered");
  },
);

test(
  "a wizard lends the book, and the form follows",
  "/odoo/books/13",
  async ({ assert, page, click, see, gone, choose, read, texts }) => {
    await click(".o_statusbar_buttons button", "Lend");
    await see(".modal-footer button[name=action_confirm]");
    assert.deepEqual(await texts(".modal-footer button:visible"), ["Lend", "Cancel"]);
    await click(".modal-footer button", "Cancel");
    await gone(".modal");
    await click(".o_statusbar_buttons button", "Lend");
    await see(".modal [name=partner_id]");
    await choose("partner_id", "Hedda");
    await page.locator(".modal-footer button[name=action_confirm]").dblclick();
    await see(".o_arrow_button_current", "Lent");
    assert.strictEqual(await read(BOOK, 13, "open_loan_count"), 1);
    await click(".oe_stat_button");
    await see(".o_last_breadcrumb_item", "Loans of The Slow Pendulum");
  },
);

test(
  "a many2one searches, creates and searches more",
  "/odoo/books/6",
  async ({ assert, page, input, choose, save, read, click, holds, see }) => {
    await input("author_id").fill("jörg");
    await page.keyboard.press("Enter");
    await see("[name=author_country]", "DE");
    await choose("author_id", "Ida Quill", 'Create "Ida Quill"');
    await save();
    assert.strictEqual((await read(BOOK, 6, "author_id"))[1], "Ida Quill");
    await input("author_id").click();
    await click(".o_m2o_dropdown_option_search_more");
    await page.locator(".modal .o_data_row [name=full_name]", { hasText: "Wilma" }).click();
    await holds("author_id", "Wilma Varnell");
    await input("author_id").fill("");
    await save();
    assert.strictEqual(await read(BOOK, 6, "author_id"), false);
  },
);

test(
  "tags are added, coloured and removed",
  "/odoo/books/2",
  async ({ assert, page, choose, save, call, read, click, see }) => {
    await choose("tag_ids", "Gardens", 'Create "Gardens"');
    await page.locator(".o_tag", { hasText: "Mystery" }).locator(".o_delete").click();
    await click(".o_tag .o_tag_badge_text", "Gardens");
    await click(".o_colorlist_item_color_4");
    await see(".o_tag_color_4", "Gardens");
    await save();
    const tags = await call("library.tag", "read", await read(BOOK, 2, "tag_ids"), ["name", "color"]);
    assert.deepEqual(tags.map(({ name }) => name).sort(), ["Gardens", "Sea Stories", "Staff Pick"]);
    assert.strictEqual(tags.find(({ name }) => name === "Gardens").color, 4);
  },
);

test(
  "a date is picked with the mouse or the keyboard",
  "/odoo/books/3",
  async ({ assert, page, input, click, see, holds, save, read }) => {
    await input("published").click();
    await click(".o_date_item_cell:not(.o_out_of_range)", /^17$/);
    await holds("published", "06/17/1975");
    await input("published").click();
    await see(".o_datetime_picker");
    for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
    await see(".o_date_item_cell:focus", "18");
    await page.keyboard.press("Enter");
    await holds("published", "06/18/1975");
    await save();
    assert.strictEqual(await read(BOOK, 3, "published"), "1975-06-18");
  },
);

test(
  "x2many lines are edited in place",
  "/odoo/books/1",
  async ({ assert, page, click, see, choose, type, save, call }) => {
    await page.locator(".o_data_row", { hasText: "L-010" }).locator("button[name=delete]").click();
    await click(".o_field_x2many_list_row_add a");
    await see(".o_selected_row");
    await type("reference", "N-1");
    await choose("partner_id", "Hedda");
    await save();
    const loans = await call("library.loan", "search_read", [["book_id", "=", 1]], ["reference", "days"]);
    assert.deepEqual(loans.map(({ reference, days }) => `${reference} ${days}`).sort(), ["L-011 7", "N-1 7"]);
  },
);

test(
  "x2many lines are edited in a dialog",
  "/odoo/action-library.action_author/3",
  async ({ assert, page, click, see, gone, type, save, call }) => {
    await click(".o_field_x2many_list_row_add a");
    await see(".modal [name=name]");
    await type("name", "Written in a Dialog");
    await click(".modal .o_form_button_save");
    await gone(".modal");
    await page.locator(".o_data_row [name=name]").first().click();
    await see(".modal [name=name]");
    await type("name", "Thrown away");
    await click(".modal .o_form_button_cancel");
    await gone(".modal");
    await save();
    const names = (await call(BOOK, "search_read", [["author_id", "=", 3]], ["name"])).map(
      ({ name }) => name,
    );
    assert.true(names.includes("Written in a Dialog"));
    assert.false(names.includes("Thrown away"));
  },
);

test(
  "files, images and html are saved",
  "/odoo/books/7",
  async ({ assert, page, click, see, save, call }) => {
    await page.setInputFiles("[name=cover] input[type=file]", "addons/library/static/img/cover.png");
    await see("img[name=cover]");
    await click(".nav-link", "Description");
    await page.locator("[name=notes] [contenteditable]").fill("Signed copy");
    await click(".nav-link", "Excerpt");
    await page.setInputFiles("[name=excerpt] input[type=file]", {
      name: "a.txt",
      mimeType: "text/plain",
      buffer: Buffer.from("hi"),
    });
    await see("[name=excerpt] a", "a.txt");
    await save();
    const [book] = await call(BOOK, "read", [7], ["cover", "notes", "excerpt", "excerpt_name"]);
    assert.deepEqual([book.cover.slice(0, 5), book.excerpt, book.excerpt_name], ["iVBOR", "aGk=", "a.txt"]);
    assert.true(book.notes.includes("Signed copy"));
    const [download] = await Promise.all([page.waitForEvent("download"), click("[name=excerpt] a")]);
    assert.strictEqual(download.suggestedFilename(), "a.txt");
  },
);

test(
  "the cog menu duplicates, archives and deletes",
  "/odoo/books/9",
  async ({ assert, page, cog, click, see, read, call }) => {
    await cog("Duplicate");
    await see(".o_pager_limit", "2");
    await page.waitForURL(/books\/\d\d$/);
    const id = Number(page.url().split("/").at(-1));
    await cog("Archive");
    await click(".modal-footer .btn-primary");
    await see(".ribbon", "Archived");
    assert.strictEqual(await read(BOOK, id, "active"), false);
    await cog("Delete");
    await click(".modal-footer .btn-primary");
    await page.waitForURL(/books\/9$/);
    assert.deepEqual(await call(BOOK, "read", [id], ["name"]), []);
    await cog("Show Loans");
    await see(".o_last_breadcrumb_item", "Loans of 100 Termites");
  },
);

import { clientModule } from "./client_support";

// Real keys, real focus and a real reload, against a server that is slower than the typist.
const test = clientModule("client: editing on a slow server", () => ["addons/library", "--latency", "1500"]);
const BOOK = "library.book";
const LOAN = "library.loan";

const saved = (page) =>
  page.locator(".o_form_status_indicator_buttons.invisible").waitFor({ state: "attached" });
const answerTo = (page, method) => page.waitForResponse(`**/${method}`);

test(
  "Escape drops a typed fee, and rows can be typed ahead",
  "/odoo/action-library.action_loan",
  async ({ assert, page, gone, holds, call }) => {
    const fee = (row) => page.locator(".o_data_row [name=fee]").nth(row);
    await fee(0).click();
    await page.keyboard.type("999");
    await page.keyboard.press("Escape");
    await gone(".o_selected_row");
    await page.locator(".o_data_row [name=reference]").first().click();
    await page.keyboard.type("One\nTwo\nThree");
    await holds("reference", "Three");
    const references = await call(LOAN, "search_read", [["reference", "in", ["One", "Two"]]], ["fee"]);
    assert.deepEqual([references.length, await call(LOAN, "search_count", [["fee", "=", 999]])], [2, 0]);
  },
);

test(
  "a line keeps what is typed during a save, and its due date follows",
  "/odoo/books/1",
  async ({ assert, page, click, see, input, call }) => {
    const row = page.locator(".o_data_row").first();
    const due = await row.locator("[name=date_due]").first().textContent();
    await row.locator("td[name=fee]").click();
    await page.keyboard.type("7");
    const answer = answerTo(page, "web_save");
    await click(".o_form_button_save");
    await row.locator("td[name=reference]").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("Kept");
    await answer;
    await see(".o_form_button_save:enabled");
    assert.strictEqual(await input("reference").inputValue(), "Kept");
    await input("date_out").fill("01/02/2020");
    await page.keyboard.press("Tab");
    await row.locator("td[name=date_due]").filter({ hasNotText: due }).waitFor();
    await click(".o_form_button_save");
    await saved(page);
    assert.strictEqual(
      await call(LOAN, "search_count", [
        ["reference", "=", "Kept"],
        ["fee", "=", 7],
      ]),
      1,
    );
  },
);

test(
  "Save waits for an author, tags and lines that were typed ahead",
  "/odoo/books/new",
  async ({ assert, page, input, click, call }) => {
    await input("name").fill("Quick Fingers");
    await input("author_id").click();
    await page.keyboard.type("Wilma\n");
    await input("tag_ids").click();
    await page.keyboard.type("Mystery\nNature\n");
    await click(".o_field_x2many_list_row_add a");
    await page.keyboard.type("A-1\nA-2\n");
    await click(".o_form_button_save");
    await page.waitForURL(/books\/\d+/, { timeout: 90_000 });
    const [book] = await call(
      BOOK,
      "search_read",
      [["name", "=", "Quick Fingers"]],
      ["author_id", "tag_ids", "loan_ids"],
    );
    const loans = await call(LOAN, "read", book.loan_ids, ["reference"]);
    assert.deepEqual(
      [book.author_id[1], book.tag_ids.length, loans.map(({ reference }) => reference).sort()],
      ["Wilma Varnell", 2, ["A-1", "A-2"]],
    );
  },
);

test(
  "reloading a new record shows the record that was saved",
  "/odoo/books/new",
  async ({ assert, page, input, see, call }) => {
    page.on("dialog", (dialog) => dialog.accept());
    await input("name").click();
    await page.keyboard.type("Reloaded");
    await page.reload();
    await see(".o_last_breadcrumb_item", "Reloaded");
    const ids = await call(BOOK, "search", [["name", "=", "Reloaded"]]);
    assert.deepEqual(ids, [Number(/books\/(\d+)/.exec(page.url())[1])]);
  },
);

import { readFileSync } from "node:fs";
import { clientModule } from "./client_support";

const view = (type) => `/odoo/action-library.action_book?view_type=${type}`;
const column = (title) => `.o_kanban_group[aria-label="${title}"]`;
const card = (title) => `.o_kanban_record:has-text("${title}")`;
const stateOf = async ({ call }, name) =>
  (await call("library.book", "search_read", [["name", "=", name]], ["state"]))[0]?.state;

async function drag(page, from, to) {
  await page.hover(from);
  await page.mouse.down();
  const { x, y } = await page.locator(to).first().boundingBox();
  await page.mouse.move(x + 60, y + 5, { steps: 5 });
  await page.mouse.up();
}

let test = clientModule("kanban");

test("a dragged card takes its column's value and its place", view("kanban"), async (t) => {
  await Promise.all([
    t.page.waitForResponse(/read_progress_bar/),
    drag(t.page, card("Straße der Uhren"), `${column("Lost")} .o_kanban_record`),
  ]);
  t.assert.strictEqual(await stateOf(t, "Straße der Uhren"), "lost");
  await t.go(view("kanban"));
  t.assert.true((await t.texts(`${column("Lost")} .o_kanban_record`))[0].startsWith("Straße der Uhren"));
});

test("a move that the server refuses is taken back", view("kanban"), async (t) => {
  await t.page.route(/web_save/, (route) =>
    route.fulfill({
      json: { error: { code: 200, data: { name: "odoo.exceptions.UserError", message: "Not now." } } },
    }),
  );
  await t.page.focus(card("Øresund"));
  await t.page.keyboard.press("Alt+ArrowRight");
  await t.see(".modal", "Not now.");
  await t.see(`${column("Ordered")} ${card("Øresund")}`);
  t.errors.length = 0;
});

test("quick create adds to its column, and the card's menu deletes", view("kanban"), async (t) => {
  await t.click(`${column("Lent")} .o_kanban_quick_add`);
  await t.page.fill(".o_kanban_quick_create input", "Owls at Dusk");
  await t.page.keyboard.press("Enter");
  await t.see(`${column("Lent")} ${card("Owls at Dusk")}`);
  t.assert.strictEqual(await stateOf(t, "Owls at Dusk"), "lent");
  await t.click(`${card("Owls at Dusk")} .o_dropdown_kanban button`);
  await t.click(".o-dropdown--menu .dropdown-item", "Delete");
  await t.click(".modal-footer .btn-primary");
  await t.gone(card("Owls at Dusk"));
  t.assert.strictEqual(await stateOf(t, "Owls at Dusk"), undefined);
});

test("a column filters by its progress bar, folds, and loads more", view("kanban"), async (t) => {
  const cards = `${column("Available")} .o_kanban_record`;
  const hasCards = (count) =>
    t.page.waitForFunction(
      ([selector, n]) => document.querySelectorAll(selector).length === n,
      [cards, count],
    );
  const count = (...domain) =>
    t.call("library.book", "search_count", [["state", "=", "available"], ...domain]);
  await t.call(
    "library.book",
    "create",
    Array.from({ length: 30 }, (_, i) => ({ name: `Filler ${i}` })),
  );
  await t.go(view("kanban"));
  await hasCards(40);
  await t.click(".o_kanban_load_more button");
  await hasCards(await count());
  await t.click(`${column("Available")} [role=progressbar][aria-label=Poetry]`);
  await hasCards(await count(["genre", "=", "poetry"]));
  await t.click(`${column("Available")} .o_kanban_config button`);
  await t.click(".o_kanban_toggle_fold");
  await hasCards(0);
  t.assert.deepEqual(await t.texts(".o_column_folded .o_column_title"), [`Available (${await count()})`]);
});

test("an ungrouped card opens its form", "/odoo/action-contacts.action_contacts", async (t) => {
  await t.click(".o_kanban_ungrouped .o_kanban_record");
  await t.see(".o_form_view");
});

test = clientModule("graph and pivot");

const total = async ({ call }, field, domain = []) =>
  (await call("library.book", "read_group", domain, [`${field}:sum`], []))[0][field];

test(
  "the graph follows its measure and its kind, and a slice opens its records",
  view("graph"),
  async (t) => {
    const novels = [["genre", "=", "novel"]];
    await t.see(`canvas[aria-label*="Novel ${(await total(t, "pages", novels)).toLocaleString("en")}"]`);
    await t.click(".o_graph_buttons button", "Measures");
    await t.click(".o_menu_item", "Count");
    await t.see(`canvas[aria-label*="Novel ${await t.call("library.book", "search_count", novels)},"]`);
    await t.page.keyboard.press("Escape");
    await t.click("[data-mode=pie]");
    await t.see(`canvas[aria-label*="Novel / Lent"]`);
    const { width, height } = await t.page.locator("canvas").boundingBox();
    // A slice answers once it has grown to the pointer.
    while (!(await t.page.locator(".o_list_view").count())) {
      await t.page
        .click("canvas", { position: { x: width / 2 + 60, y: height / 2 + 60 }, timeout: 1000 })
        .catch(() => {});
      await t.page.waitForTimeout(200);
    }
  },
);

test("the pivot totals, opens a header by a field, flips and downloads", view("pivot"), async (t) => {
  const rowHeaders = () => t.texts(".o_pivot tbody th");
  await t.see(".o_pivot");
  t.assert.deepEqual(await t.texts("tbody tr:first-child td:last-child"), [
    (await total(t, "price")).toFixed(2),
  ]);
  await t.click("tbody th button", "Osric Pell");
  await t.click(".o-dropdown--menu .o_menu_item", "Status");
  await t.see("tbody th", "Available");
  await t.click(".o_pivot_flip_button");
  await t.see("tbody th", "Poetry");
  t.assert.deepEqual(await rowHeaders(), ["Total", "History", "Novel", "Poetry", "Science", "None"]);
  const [download] = await Promise.all([t.page.waitForEvent("download"), t.click(".o_pivot_download")]);
  const poetry = readFileSync(await download.path(), "utf8")
    .split("\r\n")
    .find((line) => line.startsWith('"Poetry"'));
  t.assert.strictEqual(
    Number(poetry.split(",").at(-1)).toFixed(2),
    (await total(t, "price", [["genre", "=", "poetry"]])).toFixed(2),
  );
  await t.click("tbody .o_pivot_header_cell_opened", "Total");
  await t.gone("tbody th:has-text('Poetry')");
});

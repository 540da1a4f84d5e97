import { clientModule } from "./client_support";
import { makeFolder } from "./support";

const BOOKS = "/odoo/action-library.action_book";

const PANEL = {
  "shelves/__manifest__.py": `{"depends": ["library"], "data": ["views.xml"]}`,
  "shelves/views.xml": `<odoo>
    <record id="search" model="ir.ui.view"><field name="model">library.book</field><field name="priority">99</field>
      <field name="arch" type="xml"><search>
        <field name="author_id"/><filter name="lent" string="Lent" domain="[('state', '=', 'lent')]"/>
        <filter name="genre" string="Genre" context="{'group_by': 'genre'}"/>
        <searchpanel><field name="genre" enable_counters="1"/><field name="state" select="multi"/></searchpanel>
      </search></field></record>
    <record id="action" model="ir.actions.act_window"><field name="name">Shelves</field>
      <field name="res_model">library.book</field><field name="search_view_id" ref="search"/></record>
    <record id="defaults" model="ir.actions.act_window"><field name="name">Defaults</field>
      <field name="res_model">library.book</field><field name="search_view_id" ref="search"/>
      <field name="context">{'search_default_genre': 1, 'search_default_lent': 1, 'search_default_author_id': 1}</field></record>
  </odoo>`,
};

const test = clientModule("search", () => ["addons/library", makeFolder(PANEL).root]);

/** Waits until the list shows as many books as the domain finds, and gives that number. */
async function showsBooks({ page, call }, domain) {
  const count = await call("library.book", "search_count", domain);
  await page.waitForFunction((rows) => document.querySelectorAll(".o_data_row").length === rows, count);
  return count;
}

const openMenu = ({ click }) => click(".o_searchview_dropdown_toggler");

test("typed text is searched in the chosen field, or as one related record", BOOKS, async (t) => {
  await t.page.fill(".o_searchview_input", "termite");
  await t.see(".o_searchview_autocomplete");
  t.assert.deepEqual(
    await t.texts(".o_searchview_autocomplete li"),
    ["Title", "Author", "Tags"].map((field) => `Search ${field} for: termite`),
  );
  await t.page.keyboard.press("Enter");
  t.assert.true((await showsBooks(t, [["name", "ilike", "termite"]])) > 0);
  await t.page.keyboard.press("Backspace");
  await t.page.fill(".o_searchview_input", "okw");
  await t.see(".o_searchview_autocomplete");
  for (const key of ["ArrowDown", "ArrowRight"]) await t.page.keyboard.press(key);
  await t.click(".o_searchview_autocomplete .o_indent", "Bisi Okwara");
  await showsBooks(t, [["author_id", "ilike", "Okwara"]]);
  t.assert.deepEqual(await t.texts(".o_facet_value"), ["Bisi Okwara"]);
});

test("filters of one group are joined with or, and across a separator with and", BOOKS, async (t) => {
  await openMenu(t);
  for (const name of ["Available", "Lent"]) await t.click(".o_filter_menu .o_menu_item", name);
  await showsBooks(t, [["state", "in", ["available", "lent"]]]);
  await t.click(".o_filter_menu .o_menu_item", "Archived");
  await showsBooks(t, [
    ["state", "in", ["available", "lent"]],
    ["active", "=", false],
  ]);
  t.assert.strictEqual(await t.page.locator(".o_searchview_facet").count(), 2);
});

test("a month of a date filter brings its year, and goes with it", BOOKS, async (t) => {
  const now = new Date();
  await t.call("library.book", "write", [1], { published: now.toISOString().slice(0, 10) });
  const month = now.toLocaleString("en", { month: "long", timeZone: "UTC" });
  await openMenu(t);
  await t.click(".o_filter_menu .o_accordion_toggle", "Published");
  await t.click(".o_item_option", month);
  await showsBooks(t, [
    ["published", ">=", `${now.toISOString().slice(0, 7)}-01`],
    ["published", "<=", now.toISOString().slice(0, 10)],
  ]);
  t.assert.deepEqual(await t.texts(".o_facet_value"), [`Published: ${month} ${now.getUTCFullYear()}`]);
  await t.click(".o_item_option", String(now.getUTCFullYear()));
  await t.gone(".o_searchview_facet");
});

test("a custom filter goes through a relation, and is described in words", BOOKS, async (t) => {
  await openMenu(t);
  await t.click(".o_add_custom_filter");
  await t.click(".o_model_field_selector_value");
  await t.click("[data-name=author_id] .o_model_field_selector_popover_item_relation");
  await t.click("[data-name=full_name] button");
  await t.page.waitForSelector(".o_model_field_selector_chain_part:nth-of-type(2)");
  await t.page.getByRole("textbox", { name: "Value" }).fill("Pell");
  await t.click(".modal-footer .btn-primary");
  await showsBooks(t, [["author_id.full_name", "ilike", "Pell"]]);
  t.assert.deepEqual(await t.texts(".o_facet_value"), ["Author › Full Name contains Pell"]);
});

test("a default favourite keeps its filter and grouping, until it is deleted", BOOKS, async (t) => {
  await openMenu(t);
  await t.click(".o_filter_menu .o_menu_item", "Lent");
  await t.page.selectOption(".o_add_custom_group_menu", "genre");
  await t.click(".o_add_favorite");
  await t.page.fill(".o_favorite_menu input[type=text]", "Out now");
  await t.page.getByLabel("Default filter").check();
  await t.click(".o_save_favorite");
  await t.see(".o_facet_value", "Out now");
  const [saved] = await t.call("ir.filters", "search_read", [], ["domain", "is_default"]);
  t.assert.deepEqual(
    [saved.domain.replaceAll('"', "'"), saved.is_default],
    ["[('state', '=', 'lent')]", true],
  );
  await t.go(BOOKS);
  await Promise.all([t.see(".o_facet_value", "Out now"), t.see(".o_group_header")]);
  await openMenu(t);
  await t.click(".o_favorite_menu .fa-trash-o");
  await t.click(".modal-footer .btn-primary");
  await showsBooks(t, []);
  t.assert.strictEqual(await t.call("ir.filters", "search_count", []), 0);
});

test("search_default keys become facets", "/odoo/action-shelves.defaults", async (t) => {
  t.assert.deepEqual(await t.texts(".o_facet_value"), [
    await t.read("library.author", 1, "full_name"),
    "Lent",
    "Genre",
  ]);
});

test("the search panel counts its values and narrows the list", "/odoo/action-shelves.action", async (t) => {
  await t.click(".o_search_panel_category_value button", "Poetry");
  const count = await showsBooks(t, [["genre", "=", "poetry"]]);
  t.assert.deepEqual(await t.texts(".o_search_panel .active .o_search_panel_counter"), [String(count)]);
  await t.click(".o_search_panel_filter_value label", "Lent");
  t.assert.true(
    (await showsBooks(t, [
      ["genre", "=", "poetry"],
      ["state", "=", "lent"],
    ])) < count,
  );
});

import { clientModule } from "./client_support";

const test = clientModule("client: figures");

// The expected texts were read off Odoo 18, with the same addon and its demo data.
test(
  "Average Rating is as Odoo shows it: flat, grouped and in the pivot",
  "/odoo/books",
  async ({ assert, page, click, see, texts }) => {
    assert.deepEqual(await texts(".o_list_footer span"), ["9,001", "2.90"]);
    await click(".o_searchview_dropdown_toggler");
    await click(".o_group_by_menu [role=menuitemcheckbox]", "Author");
    await see(".o_group_header", "Ansa Tamsk");
    assert.deepEqual(await texts(".o_list_footer span"), ["9,001", "2.95"]);
    assert.true((await texts(".o_group_header:has-text('Ansa Tamsk') td")).includes("3.5"));
    await page.keyboard.press("Escape");
    await click(".o_switch_view.o_pivot");
    await click("button", "Measures");
    await click(".o_menu_item", "Rating");
    await see(".o_pivot_measure_row", "Rating");
    assert.deepEqual((await texts(".o_pivot tbody td:last-child")).slice(0, 2), ["3.1", "3.5"]);
  },
);

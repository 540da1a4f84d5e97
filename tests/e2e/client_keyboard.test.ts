import { clientModule } from "./client_support";

const test = clientModule("client: the keyboard and the focus", () => ["addons/library", "addons/showcase"]);
const BOOK = "library.book";

const row = (page, text) => page.locator(".o_data_row", { hasText: text });
const focusIsIn = (page, selector) =>
  page.waitForFunction((inside) => document.activeElement.closest(inside), selector);

test(
  "after a multi-edit, typing in a Tags cell searches the tags",
  "/odoo/books",
  async ({ assert, page, input, click, gone, see, call }) => {
    const titles = ["The Salt Ledger", "100 Termites", "Nine Wet Lanterns"];
    for (const title of titles) await row(page, title).locator(".o_list_record_selector").click();
    await row(page, titles[0]).locator("td[name=pages]").click();
    await input("pages").fill("777");
    await page.keyboard.press("Enter");
    await click(".modal-footer .btn-primary");
    await gone(".modal");
    await row(page, titles[1]).locator("td[name=pages]", { hasText: "777" }).waitFor();
    for (const title of titles.slice(0, 2)) {
      await row(page, title).locator("td[name=tag_ids]").click();
      await focusIsIn(page, "td[name=tag_ids]");
      await page.keyboard.type("Myst");
      await see(".o-autocomplete--dropdown-item", "Mystery");
      await page.keyboard.press("Escape");
      await click(".o_list_button_discard");
      await gone(".o_selected_row");
    }
    assert.strictEqual(await call(BOOK, "search_count", [["name", "in", titles]]), 3);
  },
);

test(
  "a custom filter's field is chosen by keyboard",
  "/odoo/books",
  async ({ assert, page, click, see, gone }) => {
    await click(".o_searchview_dropdown_toggler");
    await click(".dropdown-item", "Add Custom Filter");
    await page.locator(".o_model_field_selector_value").press("Enter");
    await focusIsIn(page, ".o_model_field_selector_popover_search");
    await page.keyboard.press("Escape");
    await gone(".o_model_field_selector_popover");
    await focusIsIn(page, ".modal .o_model_field_selector_value");
    await page.keyboard.press("Enter");
    await focusIsIn(page, ".o_model_field_selector_popover_search");
    await page.keyboard.type("pages");
    await see(".o_model_field_selector_popover_item.active", "Pages");
    await page.keyboard.press("Enter");
    await see(".o_model_field_selector_chain_part", "Pages");
    assert.strictEqual(await page.locator(".modal :focus").count(), 1);
  },
);

test(
  "the focus stays near a control that removes itself",
  "/odoo/action-library.action_loan",
  async ({ assert, page, click, see, gone }) => {
    await page.locator(".o_list_button_add").press("Enter");
    await focusIsIn(page, ".o_selected_row");
    await page.keyboard.press("Escape");
    await gone(".o_selected_row");
    await focusIsIn(page, ".o_data_row");

    await page.keyboard.press("Space");
    await page.locator(".o_list_unselect_all").press("Enter");
    await gone(".o_list_selection_box");
    await focusIsIn(page, ".o_control_panel");

    await click(".o_pager_value");
    await focusIsIn(page, "input.o_pager_value");
    await page.keyboard.press("Escape");
    await see("button.o_pager_value");
    await focusIsIn(page, ".o_pager");
    await page.keyboard.press("Tab");
    assert.strictEqual(await page.locator("button.o_pager_value:focus").count(), 1);
  },
);

test(
  "the focus stays in a form whose Discard button hides",
  "/odoo/books/1",
  async ({ assert, page, type }) => {
    await type("shelf", "Z");
    await page.locator(".o_form_button_cancel").press("Enter");
    await page.locator(".o_form_button_cancel").waitFor({ state: "hidden" });
    await page.waitForFunction(
      () =>
        document.activeElement.checkVisibility({ visibilityProperty: true }) &&
        document.activeElement !== document.body,
    );
    assert.strictEqual(await page.locator(".o_form_view :focus").count(), 1);
  },
);

test(
  "the second click of a double click does not act before the page has shown the first",
  "/odoo/books",
  async ({ assert, page }) => {
    await page.evaluate(() => {
      const button = Object.assign(document.createElement("button"), { id: "probe", textContent: "0" });
      button.onclick = () => (button.textContent = String(Number(button.textContent) + 1));
      document.querySelector(".o_control_panel").append(button);
    });
    const { x, y } = await page.locator("#probe").boundingBox();
    await page.evaluate("window.requestAnimationFrame = () => 0");
    await page.mouse.dblclick(x + 3, y + 3);
    assert.strictEqual(await page.locator("#probe").textContent(), "1");
  },
);

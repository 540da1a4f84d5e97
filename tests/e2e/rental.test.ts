// An ordinary business addon with no mocks, used as its user would.
import { existsSync } from "node:fs";
import QUnit from "qunit";
import { inPackage } from "../../tooling/paths";
import { clientModule } from "./client_support";

const RENTAL = inPackage("..", "shared", "fixtures", "rental");

if (!existsSync(RENTAL)) QUnit.skip("the rental fixture (needs ../shared)");
else {
  const test = clientModule("the rental fixture", () => [RENTAL, "--latency", "50"]);

  test("a rental is numbered, priced while it is typed, and returned", "/odoo/rentals/new", async (t) => {
    const total = (amount) => t.see(".o_field_widget[name=amount_total]", amount);
    await t.choose("partner_id", "Bricks", "Bricks and Sons");
    await t.see(".modal", "This customer has no email address.");
    await t.page.keyboard.press("Escape");
    await t.click(".o_field_x2many_list_row_add a");
    await t.choose("equipment_id", "Hammer", "[DR1] Hammer drill");
    await total("45.00");
    await t.type("quantity", "2");
    await total("90.00");
    await t.save();
    await t.see("h1", /RENT\/\d{4}\/0003/);

    await t.type("date_end", "01/01/2001");
    await t.click(".o_form_button_save");
    await t.see(".modal", "A rental cannot end before it starts.");
    await t.page.keyboard.press("Escape");
    await t.click(".o_form_button_cancel");
    await total("90.00");

    await t.click(".o_statusbar_buttons button", "Rent Out");
    await t.click(".o_statusbar_buttons button", "Return");
    await t.type("damage_fee", "5");
    await t.type("note", "<b>dented");
    await t.click(".modal button", "Take Back");
    await total("95.00");
    await t.see(".o-mail-Message", "Returned: <b>dented");
  });

  test("the scheduled action marks a rental late, which the board shows", "/odoo/rentals", async (t) => {
    await t.click(".o_dev_menu");
    await t.click(".dropdown-item", "Run a scheduled action");
    await t.see(".modal button", "Run");
    await t.click(".modal button", "Run");
    await t.see(".o_data_row", "Late");
    await t.click(".o_menu_sections a, .o_menu_sections button", "Overview");
    await t.see(".o_rental_late", "1");
  });

  test("the analysis sums an SQL view", "/odoo/action-rental.action_analysis", async (t) => {
    await t.see(".o_pivot", "200.00");
  });

  test("an agent sees only their own rentals", "/odoo/rentals", async (t) => {
    const [uid] = await t.call("res.users", "search", [["login", "=", "demo"]]);
    await t.page.request.post(new URL("/tyto/switch_user", t.page.url()).href, { data: { params: { uid } } });
    await t.go("/odoo/rentals");
    await t.see(".o_data_row");
    t.assert.deepEqual(await t.texts(".o_data_row td[name=user_id]"), ["Demo User"]);
  });
}

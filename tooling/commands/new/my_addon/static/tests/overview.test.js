import { Overview } from "@my_addon/overview/overview";
import { expect, test } from "@odoo/hoot";
import { contains, defineModels, fields, models, mountWithCleanup } from "@web/../tests/web_test_helpers";

class Item extends models.Model {
  _name = "my_addon.item";

  name = fields.Char();
  done = fields.Boolean();

  _records = [
    { id: 1, name: "Water the plants" },
    { id: 2, name: "Feed the owl", done: true },
  ];
}

defineModels([Item]);

test("lists what is left, and asks before marking it as done", async () => {
  await mountWithCleanup(Overview);
  expect(".list-group-item span").toHaveText("Water the plants");

  await contains(".list-group-item button").click();
  expect(".modal-body").toHaveText("Is “Water the plants” done?");
});

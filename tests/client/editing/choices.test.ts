import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { setFiles } from "@web/../tests/support/pointer";
import {
  cell,
  head,
  keys,
  order,
  orderForm,
  save,
  showLines,
  showOrder,
  stored,
  useNetwork,
  useShop,
  write,
} from "./support";

QUnit.module("editing: searches, quick creates and files", { beforeEach: () => useShop() });

async function slowOrder(arch?) {
  const network = useNetwork();
  await showOrder(arch);
  network.isSlow = true;
  return network;
}

for (const [how, text, name] of [
  ["Enter", "ada\n", "Ada Wren"],
  ["Tab", "ada\t", "Ada Wren"],
  ["no key, when one record fits", "ada", "Ada Wren"],
  ["Enter, when it has to be created", "Cy Lark\n", "Cy Lark"],
]) {
  QUnit.test(`Save waits for a name that was typed with ${how}`, async (assert) => {
    const network = await slowOrder();
    await t.click(head("buyer_id"));
    await keys(text);
    await save();
    assert.deepEqual(t.calls("web_save"), []);
    await network.recover();
    assert.strictEqual(order().buyer_id.full_name, name);
  });
}

QUnit.test("a name that fits several records or none stays, invalid, and creates nothing", async (assert) => {
  await showOrder();
  for (const text of ["Bo", "Nobody"]) {
    await write(head("buyer_id"), text);
    await save();
    assert.strictEqual(t.value(".o_field_invalid[name=buyer_id] input"), text);
  }
  assert.deepEqual([t.calls("web_save"), t.calls("name_create")], [[], []]);
  await t.click(".o_form_button_cancel");
  assert.deepEqual([t.value(head("buyer_id")), t.findAll(".o_field_invalid")], ["", []]);
});

QUnit.test("Discard drops a search that is on its way", async (assert) => {
  const network = await slowOrder();
  await write(head("buyer_id"), "Cy Lark\n");
  await t.click(".o_form_button_cancel");
  await network.recover();
  assert.deepEqual([t.value(head("buyer_id")), t.calls("name_create")], ["", []]);
});

QUnit.test("a search that is lost gives its text back, and stops the save", async (assert) => {
  t.catchErrors();
  const network = await slowOrder();
  await write(head("note"), "a");
  await t.click(head("tag_ids"));
  network.next("name_search", "lost");
  await keys("Mystery\n");
  await save();
  await network.recover();
  assert.deepEqual([t.value(head("tag_ids")), t.calls("web_save")], ["Mystery", []]);
});

QUnit.test("tags typed one after the other are separate tags", async (assert) => {
  const network = await slowOrder();
  await t.click(head("tag_ids"));
  await keys("Mystery\nNature\nGardens\n");
  assert.deepEqual(t.texts(".o-autocomplete--waiting"), ["Mystery", "Nature", "Gardens"]);
  await save();
  await network.recover();
  assert.deepEqual(order().tag_ids.mapped("name"), ["Mystery", "Nature", "Gardens"]);
});

QUnit.test("a row waits for its search before it is saved", async (assert) => {
  const network = useNetwork();
  await showLines(`<list editable="bottom"><field name="name"/><field name="buyer_id"/></list>`);
  await t.click(cell(0, "buyer_id"));
  network.isSlow = true;
  await keys("ada\t");
  await network.recover();
  assert.strictEqual(t.model("shop.line").browse(1).buyer_id.id, 1);
});

QUnit.test("Create and edit keeps the name, whatever the model calls that field", async (assert) => {
  await showOrder();
  await write(head("buyer_id"), "Cy Lark");
  await t.click(".o_m2o_dropdown_option_create_edit");
  assert.strictEqual(t.value(".modal [name=full_name] input"), "Cy Lark");
  await t.click(".modal .o_form_button_save");
  assert.strictEqual(t.value(head("buyer_id")), "Cy Lark");
});

const PICTURE = orderForm(undefined, `<field name="picture" widget="image"/>`);
const GIF = "R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";
const upload = (content) =>
  setFiles(t.find("[name=picture] input[type=file]"), new File([content], "a.png", { type: "image/png" }));

QUnit.test("a text file is no image, whatever its name", async (assert) => {
  await showOrder(PICTURE);
  upload("just text");
  await t.waitFor(".o_notification");
  assert.true(t.text(".o_notification").includes("a.png is not an image"));
  assert.deepEqual(t.findAll("[name=picture] img"), []);
});

QUnit.test("Save waits for a file that is being read", async (assert) => {
  await showOrder(PICTURE);
  upload(Uint8Array.from(atob(GIF), (character) => character.charCodeAt(0)));
  t.find(".o_form_button_save").click();
  await t.waitUntil(() => order().picture);
  assert.strictEqual(order().picture, GIF);
});

const board = (attributes) =>
  `<kanban ${attributes}><templates><t t-name="card"><field name="name"/></t></templates></kanban>`;
const showBoard = (groupBy, attributes = "") =>
  t.mountView({ type: "kanban", resModel: "shop.order", groupBy: [groupBy], arch: board(attributes) });

QUnit.test("cards typed one after the other are separate cards", async (assert) => {
  const network = useNetwork();
  await showBoard("state");
  await t.click(".o_kanban_quick_add");
  network.isSlow = true;
  await keys("Mystery\nNature\nPoe");
  await network.recover();
  assert.deepEqual(stored("shop.order", "name").slice(2), ["Mystery", "Nature"]);
  assert.strictEqual(t.value(".o_kanban_quick_create input"), "Poe");
});

QUnit.test("a card whose answer is lost comes back as text, and is not made twice", async (assert) => {
  t.catchErrors();
  const network = useNetwork();
  await showBoard("state");
  await t.click(".o_kanban_quick_add");
  network.next("name_create", "lost");
  await keys("Mystery\n");
  await keys("\n");
  assert.deepEqual(stored("shop.order", "name").slice(2), ["Mystery"]);
  assert.strictEqual(t.text(".o_kanban_record:first"), "Mystery");
});

QUnit.test("columns typed one after the other are separate columns", async (assert) => {
  const network = useNetwork();
  await showBoard("buyer_id");
  await t.click(".o_quick_create_folded");
  network.isSlow = true;
  await keys("Cy\nDi\n");
  await network.recover();
  assert.deepEqual(t.texts(".o_column_title").slice(-2), ["Cy", "Di"]);
});

QUnit.test("a calendar's quick create asks before it tries again after a lost answer", async (assert) => {
  t.catchErrors();
  const network = useNetwork();
  await t.mountView({
    type: "calendar",
    resModel: "shop.order",
    arch: `<calendar date_start="start" mode="month" quick_create="1"/>`,
  });
  await t.click(await t.waitFor(".fc-daygrid-day[data-date$='-15']", { timeout: 20_000 }));
  network.next("create", "lost");
  await write(".o-calendar-quick-create--input", "Fair\n");
  await t.press("Enter");
  assert.true(t.text(".modal:last").includes("may have gone through"));
  assert.deepEqual(stored("shop.order", "name").slice(2), ["Fair"]);
});

QUnit.test("cards typed ahead into a quick create's form are separate cards", async (assert) => {
  t.useMock({
    models: { "shop.order": { views: { "form,shop.small": `<form><field name="name"/></form>` } } },
  });
  const network = useNetwork();
  await showBoard("state", `quick_create_view="shop.small"`);
  await t.click(".o_kanban_quick_add");
  network.isSlow = true;
  await keys("Mystery\nNature\n");
  await network.recover();
  await t.waitUntil(() => t.findAll(".o_kanban_record").length === 4, { timeout: 20_000 });
  assert.deepEqual(stored("shop.order", "name").slice(2), ["Mystery", "Nature"]);
});

QUnit.test("leaving asks about a card that was typed and not added", async (assert) => {
  t.useMock({ models: { "shop.order": { views: { kanban: board(`default_group_by="state"`) } } } });
  const action = { type: "ir.actions.act_window", res_model: "shop.order" };
  await t.mountClient({
    ...action,
    views: [
      [false, "kanban"],
      [false, "list"],
    ],
  });
  await t.click(".o_kanban_quick_add");
  await keys("Mystery");
  await t.click(".o_switch_view.o_list");
  await t.click(".modal-footer button:contains(Stay here)");
  assert.strictEqual(t.value(".o_kanban_quick_create input"), "Mystery");
});

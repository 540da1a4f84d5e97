import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { keys, save, useNetwork, write } from "./support";

QUnit.module("editing: contacts, users, settings and the chatter");

const showPartner = (resId) => t.mountView({ type: "form", resModel: "res.partner", resId });

QUnit.test("a contact cannot be its own company", async (assert) => {
  const [roost, nest] = t.seed("res.partner", [{ name: "Roost", is_company: true }, { name: "Nest" }]);
  const partner = (id) => t.model("res.partner").browse(id);
  partner(nest).parent_id = roost;
  assert.throws(() => partner(roost).write({ parent_id: nest }), /its own company/);
  assert.throws(() => partner(nest).write({ parent_id: nest }), /its own company/);
});

QUnit.test("a contact's Company offers others only, and creates a company", async (assert) => {
  const [resId] = t.seed("res.partner", [{ name: "Roost", is_company: true }]);
  await showPartner(resId);
  await t.click("[name=company_type] input:first");
  await write("[name=parent_id] input", "Roost\n");
  await save();
  const { parent_id: company } = t.model("res.partner").browse(resId);
  assert.deepEqual([company.name, company.is_company, company.id === resId], ["Roost", true, false]);
});

QUnit.test("a child contact needs a name", async (assert) => {
  await showPartner(t.seed("res.partner", [{ name: "Roost" }])[0]);
  await t.click(".o_field_x2many_list_row_add a");
  await keys("\tCook");
  await save();
  assert.deepEqual(
    [t.findAll(".o_selected_row .o_field_invalid[name=name]").length, t.calls("web_save")],
    [1, []],
  );
});

QUnit.test("a user can be duplicated, more than once", (assert) => {
  const user = t.model("res.users").create({ name: "Ada", login: "ada" });
  const copies = [user.call("copy"), user.call("copy")];
  assert.deepEqual(
    copies.map(({ name, login }) => [name, login]),
    [
      ["Ada (copy)", "ada (copy)"],
      ["Ada (copy)", "ada (copy 2)"],
    ],
  );
  assert.strictEqual(user.name, "Ada");
});

QUnit.test("a user's password is set from the form, and never shown", async (assert) => {
  const user = t.model("res.users").create({ name: "Ada", login: "ada" });
  await t.mountView({ type: "form", resModel: "res.users", resId: user.id });
  await write("[name=new_password] input[type=password]", "hoot hoot");
  await save();
  assert.deepEqual([user.password, t.value("[name=new_password] input")], ["hoot hoot", ""]);
});

for (const [choice, isSaved, isLeft] of [
  ["Stay here", false, false],
  ["Discard", false, true],
  ["Save", true, false],
]) {
  QUnit.test(`a button in changed settings asks first: ${choice}`, async (assert) => {
    t.onCall("execute", async (_call, next) => (await next(), false));
    await t.mountClient("base_setup.action_general_configuration");
    await write("[name=company_name] input", "Roost");
    await t.click("[name=group_multi_currency] input");
    await t.click("button:contains(Manage Users)");
    assert.deepEqual(t.calls("web_save"), []);
    await t.click(`.modal-footer button:contains(${choice})`);
    const { name } = t.model("res.company").search([], { limit: 1 });
    assert.deepEqual(
      [name === "Roost", t.calls("execute").length > 0, t.findAll(".o_list_view").length > 0],
      [isSaved, isSaved, isLeft],
    );
  });
}

async function showChatter() {
  const resIds = t.seed("res.partner", [{ name: "Roost" }, { name: "Nest" }]);
  await t.mountView({
    type: "form",
    resModel: "res.partner",
    resId: resIds[0],
    resIds,
    arch: `<form><sheet/><chatter/></form>`,
  });
  await t.click(".o-mail-Chatter-logNote");
}

QUnit.test("a note that is not posted is kept for its own record", async (assert) => {
  await showChatter();
  await keys("Call back");
  await t.click(".o_pager_next");
  assert.strictEqual(t.value(".o-mail-Composer-input"), "");
  await t.click(".o_pager_previous");
  assert.strictEqual(t.value(".o-mail-Composer-input"), "Call back");
  await t.click(".o-mail-Composer-send");
  await t.click(".o_pager_next");
  await t.click(".o_pager_previous");
  assert.deepEqual(
    [t.findAll(".o-mail-Composer-input"), t.texts(".o-mail-Message-body")],
    [[], ["Call back"]],
  );
});

QUnit.test("what is typed while a note is being posted stays", async (assert) => {
  const network = useNetwork();
  await showChatter();
  await keys("One");
  network.isSlow = true;
  await t.click(".o-mail-Composer-send");
  await t.click(".o-mail-Composer-input");
  await keys(" Two");
  await network.recover();
  assert.deepEqual([t.value(".o-mail-Composer-input"), t.texts(".o-mail-Message-body")], ["Two", ["One"]]);
});

import { Component, onWillStart, useState, xml } from "@odoo/owl";
import QUnit from "qunit";
import sinon from "sinon";
import * as t from "tyto-web/testing";
import { useService } from "@web/core/utils/hooks";

class Partners extends Component {
  static template = xml`
    <p t-esc="state.status"/><input t-on-change="(event) => state.name = event.target.value"/>
    <button t-on-click="add">Add</button>`;
  orm = useService("orm");
  state = useState({ name: "Nobody", status: "" });
  setup() {
    onWillStart(() => this.count());
  }
  async count() {
    this.state.status = `${await this.orm.searchCount("res.partner", [["name", "like", "Owl"]])} owls`;
  }
  async add() {
    this.state.status = "Saving";
    await this.orm.create("res.partner", { name: this.state.name });
    await this.count();
  }
}

QUnit.test("an action waits for the chain of calls that it causes", async (assert) => {
  t.seed("res.partner", [{ name: "Barn Owl" }]);
  await t.mount(Partners);
  assert.strictEqual(t.text("p"), "1 owls");
  await t.type("input", "Snowy Owl + 1");
  await t.click("button");
  assert.strictEqual(t.text("p"), "2 owls");
  assert.deepEqual(t.calls("res.partner.create")[0].args, [{ name: "Snowy Owl + 1" }]);
  assert.strictEqual(t.model("res.partner").searchCount([["name", "like", "Owl"]]), 2);
});

QUnit.test("a held call does not hold the test", async (assert) => {
  await t.mount(Partners);
  const release = t.holdCall("create");
  await t.click("button");
  assert.strictEqual(t.text("p"), "Saving");
  await release();
  assert.strictEqual(t.text("p"), "0 owls");
});

QUnit.test("a call is answered, or failed", async (assert) => {
  t.onCall("search_count", async (_, next) => (await next()) + 7);
  t.failCall("create", "No room.");
  const errors = t.catchErrors();
  await t.mount(Partners);
  assert.strictEqual(t.text("p"), "7 owls");
  await t.click("button");
  assert.strictEqual(t.text(await t.waitFor(".modal-body")), "No room.");
  assert.deepEqual(
    errors.map(({ message }) => message),
    ["No room."],
  );
});

QUnit.test("the clock stops, and calls still go through", async (assert) => {
  t.useClock("2024-02-29 12:00:00");
  await t.mount(Partners);
  t.getService("notification").add("Hello");
  await t.advanceTime(3999);
  assert.deepEqual(t.texts(".o_notification"), ["Hello"]);
  await t.advanceTime(1);
  assert.deepEqual(t.texts(".o_notification"), []);
  assert.strictEqual(new Date().toISOString(), "2024-02-29T12:00:04.000Z");
});

QUnit.test("sinon's own clock does not stop the helpers", async (assert) => {
  sinon.useFakeTimers();
  await t.mount(Partners);
  await t.click("button");
  assert.strictEqual(t.text("p"), "0 owls");
});

QUnit.test("a view is mounted from an arch", async (assert) => {
  const [resId] = t.seed("res.partner", [{ name: "Barn Owl" }]);
  await t.mountView({
    type: "form",
    resModel: "res.partner",
    resId,
    arch: `<form><field name="name"/></form>`,
  });
  await t.type("[name=name] input", "Tawny Owl");
  await t.click(".o_form_button_save");
  assert.strictEqual(t.model("res.partner").browse(resId).name, "Tawny Owl");
});

QUnit.test("the whole client is mounted on an action", async (assert) => {
  t.seed("res.partner", [{ name: "Barn Owl" }]);
  const domain = [["name", "like", "Owl"]];
  await t.mountClient({ type: "ir.actions.act_window", name: "Owls", res_model: "res.partner", domain });
  assert.deepEqual([t.findAll(".o_main_navbar").length, t.findAll(".o_data_row").length], [1, 1]);
});

QUnit.test("a target that is missing or hidden is named", async (assert) => {
  await t.mount(`<b class="d-none">Hidden</b>`);
  await assert.rejects(t.waitFor("i", { timeout: 0 }), /Nothing matches "i"/);
  await assert.rejects(t.waitFor("b", { timeout: 0, visible: true }), /"b" is there, but not visible/);
});

QUnit.test.each(
  "selectors",
  [
    ["li:first", "A"],
    ["li:eq(-1)", "D"],
    ["ul li:eq(2), li:first", "A|C (it's, so)"],
    ["li:contains(c (it's, so))", "C (it's, so)"],
    ["li:contains('B') + li", "C (it's, so)"],
    ["li:contains(/^[AB]$/)", "A|B"],
    ["li:not(:visible)", "D"],
    ["li:not(.x, :contains(c)):first-child", "A"],
    ["ul:has(> li:contains(D)) > li:first", "C (it's, so)"],
    ["li:visible.x", "B"],
    ["li[title='a > b:first']", "B"],
    [".o_web_client ul:last li:hidden", "D"],
  ].map(([selector, expected]) => ({ selector, expected })),
  async (assert, { selector, expected }) => {
    await t.mount(`<ul><li>A</li><li class="x" title="a > b:first">B</li><li t-if="false"/></ul>
      <ul><li>C (it's, so)</li><li hidden="hidden">D</li></ul>`);
    if (selector.includes("+")) t.find("li.x").after(t.find("li:eq(2)"));
    assert.strictEqual(t.texts(selector).join("|"), expected, selector);
  },
);

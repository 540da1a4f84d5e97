import { App, Component, xml } from "@odoo/owl";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { addSlice, useStore } from "@web/core/store/store";
import { user } from "@web/core/user";
import { appConfig } from "@web/env";

class Greeting extends Component {
  static template = xml`<p class="greeting">Hello <t t-esc="props.name"/></p>`;
  static props = { name: { type: String, default: "you" } };
}

const PARTNERS = { type: "ir.actions.act_window", name: "Owls", res_model: "res.partner" };

async function doAction(action) {
  await t.getService("action").doAction(action);
  await t.settle();
}

QUnit.module("action", (hooks) => {
  hooks.beforeEach(() => {
    registry.category("webComponents").add("greeting", Greeting);
    t.useMock({
      models: { "res.partner": { records: [{ id: 900, name: "Barn Owl" }] } },
      actions: [
        { ...PARTNERS, id: 900, xml_id: "owls.list", view_mode: "list,form", domain: "[('id', '=', 900)]" },
        {
          id: "owls.run",
          type: "ir.actions.server",
          name: "Run",
          model_id: "base.model_res_partner",
          state: "code",
        },
      ],
      serverActions: { "owls.run": () => ({ ...PARTNERS, res_id: 900, views: [[false, "form"]] }) },
    });
  });

  QUnit.test.each(
    "is found from",
    {
      "an id": [900, ".o_data_row"],
      "an XML id": ["owls.list", ".o_data_row"],
      "a server action's XML id": ["owls.run", ".o_form_view"],
      "a tag": ["greeting", ".greeting"],
      "an object with no views": [PARTNERS, ".o_list_view"],
      "an object with only a res_id": [{ ...PARTNERS, res_id: 900 }, ".o_form_view"],
      "an object with a target": [{ ...PARTNERS, res_id: 900, target: "new" }, ".modal .o_form_view"],
    },
    async (assert, [action, shown]) => {
      await t.mountClient(action);
      assert.strictEqual(t.findAll(shown).length, 1);
    },
  );

  QUnit.test("keeps breadcrumbs and the route, and goes back", async (assert) => {
    await t.mountClient("owls.list");
    await doAction({ ...PARTNERS, res_id: 900 });
    assert.deepEqual([t.text(".o_back_button"), router.current.resId], ["Owls", 900]);
    await t.getService("action").back();
    await t.settle();
    assert.deepEqual([t.findAll(".o_data_row").length, router.current.resId], [1, undefined]);
  });

  QUnit.test("a webComponents entry takes an action's params, or a widget's options", async (assert) => {
    const form = `<form><widget name="greeting" options="{'name': 'form'}"/></form>`;
    t.useMock({ models: { "res.partner": { views: { form } } } });
    await t.mountClient({ type: "ir.actions.client", tag: "greeting", params: { name: "action" } });
    assert.strictEqual(t.text(".greeting"), "Hello action");
    await doAction({ ...PARTNERS, res_id: 900 });
    assert.strictEqual(t.text(".greeting"), "Hello form");
  });
});

QUnit.test("useStore follows global state, and knows the user", async (assert) => {
  const cart = addSlice("cart", { count: 1 });
  class Cart extends Component {
    static template = xml`<p><t t-esc="user.name"/>: <t t-esc="cart.count"/></p>`;
    user = useStore((state) => state.user);
    cart = useStore((state) => state.cart);
  }
  await t.mount(Cart);
  await t.mount(Cart);
  cart.count++;
  await t.settle();
  assert.deepEqual(t.texts("p"), Array(2).fill(`${user.name}: 2`));
});

QUnit.test("a wrong prop fails in a test, and only warns in the client", async (assert) => {
  const props = { name: 3 };
  await assert.rejects(t.mount(Greeting, { props }), /name/);

  t.patch(odoo.tyto, { mode: "dev" });
  t.patch(odoo, { debug: "1" });
  t.patch(console, { warn: (message) => assert.step(String(/name/.test(message))) });
  await new App(Greeting, { ...appConfig(), props, test: true }).mount(t.getFixture());
  assert.strictEqual(t.text(".greeting"), "Hello 3");
  assert.verifySteps(["true"]);
});

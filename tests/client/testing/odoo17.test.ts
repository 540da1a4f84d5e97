import { Component, xml } from "@odoo/owl";
import QUnit from "qunit";
import { makeTestEnv } from "@web/../tests/helpers/mock_env";
import { click, clickSave, editInput, getFixture, mount } from "@web/../tests/helpers/utils";
import { makeView, setupViewRegistries } from "@web/../tests/views/helpers";
import { createWebClient, doAction } from "@web/../tests/webclient/helpers";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";

QUnit.test("makeView takes serverData and mockRPC", async (assert) => {
  const target = getFixture();
  setupViewRegistries();
  const partner = {
    fields: { display_name: { string: "Name", type: "char" }, foo: { string: "Foo", type: "char" } },
    records: [{ id: 1, display_name: "First", foo: "yop" }],
  };
  const controller = await makeView({
    type: "form",
    resModel: "partner",
    resId: 1,
    serverData: { models: { partner } },
    arch: `<form><field name="foo"/></form>`,
    mockRPC: (_, { method }) => assert.step(method),
  });
  assert.containsOnce(target, ".o_field_char");
  await editInput(target, "[name=foo] input", "new");
  await clickSave(target);
  assert.strictEqual(controller.model.root.data.foo, "new");
  assert.verifySteps(["get_views", "web_read", "web_save"]);
});

QUnit.test("a test's own service replaces the client's", async (assert) => {
  class Greeter extends Component {
    static template = xml`<button class="a" t-on-click="() => notification.add('Hello')">Greet</button>`;
    notification = useService("notification");
  }
  registry.category("services").add("notification", { start: () => ({ add: (text) => assert.step(text) }) });
  await mount(Greeter, getFixture(), { env: await makeTestEnv() });
  await click(getFixture(), "button");
  assert.hasClass(getFixture().firstElementChild, "a");
  assert.verifySteps(["Hello"]);
});

QUnit.test("the client has the test's menus and actions, and a display name is a field", async (assert) => {
  const app = { id: 1, name: "Aviary", appID: 1, xmlid: "menu_1", children: [] };
  const menus = { root: { id: "root", children: [1] }, 1: app };
  const bird = {
    fields: { display_name: { string: "Shown", type: "char" } },
    records: [{ id: 1, display_name: "Barn owl", name: "Tyto alba" }],
  };
  const serverData = {
    menus,
    models: { bird },
    views: { "bird,false,form": `<form><field name="display_name"/></form>` },
    actions: { 1: { id: 1, name: "Bird", res_model: "bird", res_id: 1, views: [[false, "form"]] } },
  };
  const client = await createWebClient({ serverData });
  const { menu, orm } = client.env.services;
  assert.deepEqual(menu.getApps(), [app]);
  await doAction(client, 1);
  await editInput(getFixture(), "[name=display_name] input", "Owl");
  await clickSave(getFixture());
  assert.deepEqual(await orm.searchRead("bird", [], ["display_name", "name", "no_such_field"]), [
    { id: 1, display_name: "Owl", name: "Tyto alba" },
  ]);
});

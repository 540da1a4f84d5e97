import QUnit from "qunit";
import { install, writeAddon } from "./support";

QUnit.module("the built-in addons", (hooks) => {
  let server, call, rpc, summary;
  hooks.before(async () => {
    const python = `
class Order(models.Model):
    _name = "shop.order"
    _inherit = ["mail.thread", "mail.activity.mixin"]
    name = fields.Char()
class Settings(models.TransientModel):
    _inherit = "res.config.settings"
    shop_limit = fields.Integer(config_parameter="shop.limit", default=3)`;
    ({ server, call, rpc, summary } = await install(writeAddon({ "models.py": python }, ["crm"])));
  });

  QUnit.test(
    "they install without a finding, and every view of theirs builds from known fields",
    (assert) => {
      for (const { name, model, arch } of server.views()) {
        const own = [...arch.getElementsByTagName("field")].filter(
          (field) => field.parentNode.parentNode?.tagName !== "field",
        );
        const unknown = own
          .map((field) => field.getAttribute("name"))
          .filter((field) => !server.db.schema.model(model).fields.has(field));
        assert.deepEqual(unknown, [], name);
      }
      assert.deepEqual(summary(), []);
    },
  );

  QUnit.test("settings are saved as parameters and groups, and read back", async (assert) => {
    const id = await call("res.config.settings", "create", [
      { shop_limit: 9, show_effect: false, group_multi_currency: true },
    ]);
    await call("res.config.settings", "execute", [[id]]);
    assert.equal(await call("ir.config_parameter", "get_param", ["shop.limit"]), "9");
    const { value } = await call("res.config.settings", "onchange", [
      [],
      {},
      [],
      { shop_limit: {}, show_effect: {}, company_id: {}, company_name: {} },
    ]);
    assert.deepEqual(value, { shop_limit: 9, show_effect: false, company_id: 1, company_name: "My Company" });
    assert.true(await call("res.users", "has_group", ["base.group_multi_currency"]));
  });

  QUnit.test("a note belongs to its record alone", async (assert) => {
    const id = await call("shop.order", "create", [{ name: "First" }]);
    const note = await call("shop.order", "message_post", [[id]], { body: "Called back" });
    assert.deepEqual(await call("shop.order", "read", [[id], ["message_ids"]]), [
      { id, message_ids: [note] },
    ]);
    assert.deepEqual(await call("crm.lead", "read", [[id], ["message_ids"]]), [{ id, message_ids: [] }]);
    assert.equal((await call("mail.message", "read", [[note], ["body"]]))[0].body, "<p>Called back</p>");
  });

  QUnit.test("a poll hears what mocks send on its channels and to its user", async (assert) => {
    const { last } = await rpc("/bus/poll");
    const env = server.env();
    for (const channel of ["shop", "other"]) env.model("bus.bus")._sendone(channel, "sold", { channel });
    env.user.partner_id._bus_send("hello", 1);
    const { notifications } = await rpc("/bus/poll", { channels: ["shop"], last });
    assert.deepEqual(
      notifications.map(({ message }) => message),
      [
        { type: "sold", payload: { channel: "shop" } },
        { type: "hello", payload: 1 },
      ],
    );
  });

  QUnit.test("a saved filter replaces its namesake", async (assert) => {
    for (const domain of ["[]", "[('id', '=', 1)]"])
      await call("ir.filters", "create_or_replace", [
        { name: "Mine", model_id: "shop.order", user_id: 2, domain },
      ]);
    const { views } = await call("shop.order", "get_views", [[[false, "search"]], { load_filters: true }]);
    assert.deepEqual(
      views.search.filters.map((filter) => filter.domain),
      ["[('id', '=', 1)]"],
    );
  });
});

import { Chatter } from "@mail/chatter/web_portal/chatter";
import { xml } from "@odoo/owl";
import QUnit from "qunit";
import * as t from "tyto-web/testing";

for (const node of ["<chatter/>", `<div class="oe_chatter"/>`]) {
  QUnit.test(`${node} logs a note, as text`, async (assert) => {
    const resId = t.model("res.partner").create({ name: "Barn Owl" }).id;
    await t.mountView({ type: "form", resModel: "res.partner", resId, arch: `<form><sheet/>${node}</form>` });
    await t.click(".o-mail-Chatter-logNote");
    await t.type(".o-mail-Composer-input", "Seen <b>twice");
    await t.click(".o-mail-Composer-send");
    assert.deepEqual(t.texts(".o-mail-Message-body"), ["Seen <b>twice"]);
  });
}

QUnit.test("the bus is silent until something subscribes, then hears its channels", async (assert) => {
  t.useClock();
  await t.mountClient();
  const bus = t.getService("bus_service");
  await t.advanceTime(3000);
  assert.strictEqual(t.calls("/bus/poll").length, 0);
  const heard = [];
  bus.addChannel("barn");
  bus.subscribe("hoot", (payload) => heard.push(payload));
  await t.settle();
  for (const target of ["barn", "forest"])
    t.model("bus.bus").call("_sendone", { target, notification_type: "hoot", message: target });
  await t.advanceTime(1000);
  assert.deepEqual(heard, ["barn"]);
});

QUnit.test("what an addon adds to the chatter can read its thread", async (assert) => {
  class Tagged extends Chatter {
    static template = xml`<p t-if="state.thread.hasWriteAccess" t-esc="state.thread.model + state.thread.id"/>`;
  }
  await t.mount(Tagged, { props: { threadModel: "res.partner", threadId: 1 } });
  assert.deepEqual(t.texts("p"), ["res.partner1"]);
});

QUnit.test("the chatter shows what a button posts", async (assert) => {
  const wave = (self) => void self.call("message_post", { body: "Waved" });
  t.useMock({ models: { "res.partner": { methods: { wave } } } });
  const [resId] = t.seed("res.partner", [{ name: "Barn Owl" }]);
  await t.mountView({
    type: "form",
    resModel: "res.partner",
    resId,
    arch: `<form><button name="wave" type="object"/><chatter/></form>`,
  });
  await t.click("[name=wave]");
  assert.deepEqual(t.texts(".o-mail-Message-body"), ["Waved"]);
});

QUnit.test("a list shows each record's next activity", async (assert) => {
  const [res_id] = t.seed("res.partner", [{ name: "Barn Owl" }]);
  t.seed("mail.activity", [
    { res_model: "res.partner", res_id, summary: "Feed", date_deadline: "2001-01-01" },
  ]);
  await t.mountView({
    type: "list",
    resModel: "res.partner",
    domain: [["id", "=", res_id]],
    arch: `<list><field name="activity_ids" widget="list_activity"/></list>`,
  });
  assert.strictEqual(t.text(".o-mail-ActivityButton:has(.text-danger)"), "Feed");
});

import { Component, xml } from "@odoo/owl";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { Deferred } from "@web/core/utils/concurrency";
import { useService } from "@web/core/utils/hooks";
import { FormController } from "@web/views/form/form_controller";

class Host extends Component {
  static template = xml`<p/>`;
  orm = useService("orm");
  dialog = useService("dialog");
  notification = useService("notification");
}

QUnit.module("useService", () => {
  QUnit.test("an unknown name lists the known ones", async (assert) => {
    class Misspelt extends Host {
      service = useService("notifications");
    }
    await assert.rejects(
      t.mount(Misspelt),
      /Did you mean "notification"\? The known services are: .*dialog.*orm/,
    );
  });

  QUnit.test("an answer never resumes a destroyed component, whose other services work", async (assert) => {
    const host = await t.mount(Host);
    const release = t.holdCall("search_count");
    host.orm.searchCount("res.partner", []).then(() => assert.step("resumed"));
    await t.settle();
    host.__owl__.app.destroy();
    host.notification.add("Still here");
    await release();
    assert.deepEqual([t.calls("search_count").length, t.texts(".o_notification")], [1, ["Still here"]]);
    assert.verifySteps([]);
  });
});

QUnit.module("orm", () => {
  const MODEL = "res.partner";
  const OWLS = [["name", "like", "Owl"]];

  QUnit.test("creates, reads, writes and deletes", async (assert) => {
    const { orm } = await t.mount(Host);
    const id = await orm.create(MODEL, { name: "Owl A" });
    const ids = await orm.create(MODEL, [{ name: "Owl B" }, { name: "Owl C" }]);
    assert.deepEqual(ids, [id + 1, id + 2]);
    const page = await orm.searchRead(MODEL, OWLS, ["name"], { limit: 1, offset: 2, order: "name desc" });
    assert.deepEqual(page, [{ id, name: "Owl A" }]);
    await orm.write(MODEL, [id], { phone: "1" });
    assert.deepEqual(await orm.silent.read(MODEL, [id], ["phone"]), [{ id, phone: "1" }]);
    await orm.unlink(MODEL, ids);
    assert.deepEqual(
      [await orm.search(MODEL, OWLS), await orm.call(MODEL, "search_count", [OWLS])],
      [[id], 1],
    );
  });

  QUnit.test("groups, and has the web methods", async (assert) => {
    const { orm } = await t.mount(Host);
    const options = { specification: { name: {} } };
    const saved = await orm.webSave(MODEL, [], { name: "Owl", customer: true }, options);
    assert.deepEqual(await orm.webRead(MODEL, [saved[0].id], options), [{ id: saved[0].id, name: "Owl" }]);
    assert.deepEqual(await orm.webSearchRead(MODEL, OWLS, options), { length: 1, records: saved });
    const [group] = await orm.readGroup(MODEL, OWLS, [], ["customer"]);
    assert.propContains(group, { customer: true, customer_count: 1 });
    assert.strictEqual((await orm.webReadGroup(MODEL, OWLS, [], ["customer"])).length, 1);
  });

  QUnit.test("the sample partners have what tutorials read", async (assert) => {
    const { orm } = await t.mount(Host);
    const names = ["name", "email", "phone", "country_id", "image_128", "customer"];
    const partners = await orm.searchRead(MODEL, [], names);
    assert.deepEqual(
      names.filter((name) => !partners.some((partner) => partner[name])),
      [],
    );
  });
});

QUnit.test("a notification has a type, a title and buttons, and can be closed", async (assert) => {
  const { notification } = await t.mount(Host);
  for (const type of ["success", "danger", "warning", "info"]) {
    const buttons = [{ name: "Undo", onClick: () => assert.step(type) }];
    const close = notification.add("<b>Done</b>", { type, title: "Title", sticky: true, buttons });
    await t.click(`.o_notification:has(.bg-${type}) .btn`);
    assert.strictEqual(t.text(".o_notification"), "Title\n<b>Done</b>\nUndo");
    close();
    await t.waitForNone(".o_notification");
  }
  assert.verifySteps(["success", "danger", "warning", "info"]);
});

QUnit.module("dialog", () => {
  QUnit.test("a confirmation waits for an async confirm, then closes", async (assert) => {
    const { dialog } = await t.mount(Host);
    const done = new Deferred();
    const props = {
      title: "Sure?",
      body: "Really.",
      confirm: () => done,
      cancel: () => assert.step("cancel"),
    };
    dialog.add(ConfirmationDialog, props, { onClose: () => assert.step("closed") });
    await t.click(".modal-footer .btn-primary");
    assert.deepEqual(t.texts(".modal-title, .modal-body"), ["Sure?", "Really."]);
    done.resolve();
    await t.waitForNone(".modal");
    assert.verifySteps(["closed"]);
  });

  QUnit.test("a bare component gets a frame", async (assert) => {
    class Bare extends Component {
      static template = xml`<p t-esc="props.word"/>`;
      static props = ["word"];
    }
    (await t.mount(Host)).dialog.add(Bare, { title: "Framed", word: "Hoo" });
    await t.settle();
    assert.deepEqual(t.texts(".modal-title, .modal-body"), ["Framed", "Hoo"]);
    await t.click(".modal .btn-close");
    assert.deepEqual(t.findAll(".modal"), []);
  });

  QUnit.test("FormController opens a record's form", async (assert) => {
    const [resId] = t.seed("res.partner", [{ name: "Owl" }]);
    const onSaved = () => assert.step("saved");
    (await t.mount(Host)).dialog.add(FormController, { resModel: "res.partner", resId, onSaved });
    await t.type(".modal [name=phone] input", "12");
    await t.click(".modal .o_form_button_save");
    assert.strictEqual(t.model("res.partner").browse(resId).phone, "12");
    assert.verifySteps(["saved"]);
  });
});

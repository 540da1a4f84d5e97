import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { Dialog } from "@web/core/dialog/dialog";
import { defaultHandler } from "@web/core/errors/error_handlers";

QUnit.test("a broken Dialog does not raise error dialogs for ever", async (assert) => {
  t.catchErrors();
  await t.mountClient();
  let attempts = 0;
  t.patch(Dialog.prototype, {
    setup() {
      if (++attempts < 10) throw new Error("Broken");
      super.setup();
    },
  });
  defaultHandler(await t.startEnv(), { message: "Anything" });
  await t.settle();
  assert.strictEqual(attempts, 2, "one for the error, and one for the broken dialog");
});

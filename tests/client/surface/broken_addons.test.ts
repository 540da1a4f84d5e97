import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { Dialog } from "@web/core/dialog/dialog";
import { defaultHandler, rpcErrorHandler } from "@web/core/errors/error_handlers";
import { RPCError } from "@web/core/network/rpc";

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

QUnit.test("a Dialog whose every showing makes a failing call raises one error dialog", async (assert) => {
  t.catchErrors();
  await t.mountClient();
  const env = await t.startEnv();
  const fail = () => rpcErrorHandler(env, {}, new RPCError("No answer"));
  let attempts = 0;
  t.patch(Dialog.prototype, {
    setup() {
      super.setup();
      if (++attempts < 5) queueMicrotask(fail);
    },
  });
  fail();
  await t.settle();
  assert.strictEqual(t.findAll(".o_error_dialog").length, 1);
  await t.click(".o_error_dialog .btn-primary");
  fail();
  await t.settle();
  assert.strictEqual(t.findAll(".o_error_dialog").length, 1, "once closed, it can show again");
});

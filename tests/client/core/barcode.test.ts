import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { scanBarcode } from "@web/core/barcode/barcode_dialog";

QUnit.module("core: barcodes");

async function scan() {
  const { env } = await t.mountClient();
  const code = scanBarcode(env, "user");
  await t.waitFor(".o-barcode-modal");
  return { code };
}

function useDetector(Detector) {
  const before = Object.getOwnPropertyDescriptor(window, "BarcodeDetector");
  const set = (descriptor) =>
    descriptor ? Object.defineProperty(window, "BarcodeDetector", descriptor) : delete window.BarcodeDetector;
  set(Detector && { value: Detector, configurable: true });
  t.afterTest(() => set(before));
}

QUnit.test("the camera reads a code, and is then released", async (assert) => {
  const canvas = document.createElement("canvas");
  const stream = canvas.captureStream();
  const answers = [[], [{ rawValue: "5901234" }]];
  useDetector(
    class {
      detect = async () => answers.shift();
    },
  );
  t.patch(navigator.mediaDevices, {
    async getUserMedia({ video }) {
      assert.deepEqual(video, { facingMode: "user" });
      canvas.getContext("2d").fillRect(0, 0, 9, 9);
      return stream;
    },
  });
  assert.strictEqual(await (await scan()).code, "5901234");
  await t.waitForNone(".o-barcode-modal");
  assert.strictEqual(stream.getTracks()[0].readyState, "ended");
});

QUnit.test("a refused camera is explained, and closing gives no code", async (assert) => {
  useDetector(class {});
  t.patch(navigator.mediaDevices, {
    getUserMedia: () => Promise.reject(new DOMException("", "NotAllowedError")),
  });
  const { code } = await scan();
  assert.strictEqual(
    (await t.waitFor(".modal .alert")).textContent,
    "This page is not allowed to use the camera.",
  );
  await t.click(".modal-footer .btn-secondary");
  assert.strictEqual(await code, undefined);
});

QUnit.test("without a detector, the code is typed", async (assert) => {
  useDetector(undefined);
  const { code } = await scan();
  await t.type(".modal input", " 042 ", { confirm: false });
  await t.press("Enter");
  assert.strictEqual(await code, "042");
});

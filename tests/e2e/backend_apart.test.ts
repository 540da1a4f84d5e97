import { request as send } from "node:http";
import QUnit from "qunit";
import { newShop } from "./shop";

const DEMO = ["Edit overview.xml, and watch the page", "Run tyto test"];

const MOCK = `function spin() {
  for (;;);
}
const wait = () => new Promise((resolve) => setTimeout(resolve, 50));
export default {
  models: { "shop.item": { methods: {
    loop(self) { self.create({ name: "looped" }); console.log("looping"); spin(); },
    async loop_later(self) { self.create({ name: "looped later" }); await wait(); spin(); },
    quit() { process.exit(0); },
    reject_later() { wait().then(() => Promise.reject(new Error("nobody waits"))); return true; },
    write_later(self) { setTimeout(() => { self.create({ name: "by a timer" }); console.log("written"); }); },
    hang(self) { self.create({ name: "hanging" }); console.log("hanging"); return new Promise(() => {}); },
    agree: () => true,
  } } },
};`;

QUnit.module("a mock that misbehaves", (hooks) => {
  let shop, dev;
  hooks.before(async () => {
    shop = await newShop({ "shop/mocks/bad.ts": MOCK });
    dev = await shop.serve(["--mock-timeout", "1500"]);
    await dev.call("shop.item", "create", [{ name: "Entered" }]);
  });
  hooks.after(() => dev.stop());

  QUnit.test("a loop fails its own call by name, and the calls behind it are answered", async (assert) => {
    const looping = assert.rejects(
      dev.call("shop.item", "loop"),
      /shop\.item\.loop was stopped: it ran for over 1\.5 s.*shop\/mocks\/bad\.ts:2/,
    );
    await dev.until(/looping/);
    assert.deepEqual(await dev.names(), [...DEMO, "Entered"]);
    await looping;
    assert.ok(await dev.until(/error\[mock_stopped\][^]*bad\.ts:2:[^]*for \(;;\)/));
  });

  QUnit.test.each(
    "it costs one call, and what that wrote",
    { loop_later: "loop_later", quit: "quit" },
    async (assert, method) => {
      await assert.rejects(dev.call("shop.item", method), new RegExp(`shop.item.${method} was stopped`));
      assert.deepEqual(await dev.names(), [...DEMO, "Entered"]);
    },
  );

  QUnit.test("a late rejection is a diagnostic", async (assert) => {
    assert.true(await dev.call("shop.item", "reject_later"));
    await dev.until(/error\[mock_threw_late\].*nobody waits\n.*bad\.ts:10:/);
    assert.deepEqual(await dev.names(), [...DEMO, "Entered"]);
  });

  QUnit.test("a call that still waits at an edit is undone, and a timer's write is kept", async (assert) => {
    await dev.call("shop.item", "write_later");
    await dev.until(/written/);
    const hanging = assert.rejects(dev.call("shop.item", "hang"), /installed again/);
    await dev.until(/hanging/);
    await dev.save({ "shop/mocks/bad.ts": `${MOCK}\n` });
    await hanging;
    assert.deepEqual(await dev.names(), [...DEMO, "Entered", "by a timer"]);
  });

  QUnit.test.each(
    "one that loops as it installs is left out, until it is mended",
    { "as it loads": "\nfor (;;);", "in its setup": "export default {\n  setup() { for (;;); } };" },
    async (assert, code) => {
      await dev.save({ "shop/mocks/stuck.ts": code });
      await dev.until(/error\[mock_stopped\]: Installing this mock.*\n.*stuck\.ts:2:/);
      assert.true(await dev.call("shop.item", "agree"), "the other mocks answer");
      await dev.save({ "shop/mocks/stuck.ts": "export default {};" });
      await dev.until(/No errors now/);
    },
  );

  QUnit.test.each(
    "a signal ends a server whose mock is looping",
    ["SIGINT", "SIGTERM"],
    async (assert, signal) => {
      const stuck = await shop.serve(["--mock-timeout", "0"]);
      stuck.call("shop.item", "loop").catch(() => {});
      await stuck.until(/looping/);
      assert.true((await stuck.request("/tyto/assets/index.json")).ok, "files are still served");
      stuck.child.kill(signal);
      // The output only closes once the backend's process, which shares it, has gone too.
      assert.strictEqual((await stuck.exited).status, 0);
    },
  );

  QUnit.test("a looping mock does not outlive a server that is killed", async (assert) => {
    const stuck = await shop.serve(["--mock-timeout", "0"]);
    stuck.call("shop.item", "loop").catch(() => {});
    await stuck.until(/looping/);
    assert.strictEqual((await stuck.kill()).status, null);
  });

  QUnit.test("a large file comes back whole, and a body past the limit gets 413", async (assert) => {
    const bytes = Buffer.alloc(5_000_001, "a file, é");
    const body = new FormData();
    body.set("ufile", new File([bytes], "large.bin"));
    const [{ id }] = await (
      await dev.request("/web/binary/upload_attachment", { method: "POST", body })
    ).json();
    assert.true(bytes.equals(Buffer.from(await (await dev.request(`/web/content/${id}`)).arrayBuffer())));

    const tooLarge = Buffer.alloc(129 * 2 ** 20);
    for (const headers of [{ "Content-Length": tooLarge.length }, { "Transfer-Encoding": "chunked" }]) {
      // As many clients do, this writes all of its body before it looks for an answer.
      const asked = send(`${dev.url}/jsonrpc`, { method: "POST", headers });
      const answer = new Promise((resolve) => asked.on("response", resolve));
      await new Promise((resolve, reject) => asked.on("error", reject).end(tooLarge, resolve));
      const response = await answer;
      assert.deepEqual(
        [response.statusCode, (await response.toArray()).join("")],
        [413, "A request may have at most 128 MB."],
      );
    }
  });
});

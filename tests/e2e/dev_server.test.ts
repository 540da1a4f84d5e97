import { once } from "node:events";
import { rmSync, symlinkSync } from "node:fs";
import http from "node:http";
import QUnit from "qunit";
import WebSocket from "ws";
import { makeFolder, runTyto, startDev } from "./support";

QUnit.module("the dev server", (hooks) => {
  let folder, dev;
  hooks.before(async () => {
    folder = makeFolder({
      "shop/__manifest__.py": "{}",
      "shop/secret.py": "secret",
      "shop/static/img/a b.svg": "<svg/>",
      "shop/static/.env": "secret",
      "outside.txt": "secret",
    });
    symlinkSync(folder.at("outside.txt"), folder.at("shop/static/link.txt"));
    symlinkSync(folder.at("shop"), folder.at("linked"));
    dev = await startDev(["shop"], { cwd: folder.root });
  });
  hooks.after(() => dev.stop());

  /** Unlike `fetch`, this sends the path and the headers as they are. */
  async function ask(path, options = {}) {
    const request = http.request({ host: "127.0.0.1", port: new URL(dev.url).port, path, ...options }).end();
    const [response] = await once(request, "response");
    const body = (await response.toArray()).join("");
    return { status: response.statusCode, type: response.headers["content-type"], body };
  }

  QUnit.test("listens on loopback, and serves the client at Odoo's paths", async (assert) => {
    assert.true(dev.url.startsWith("http://127.0.0.1:"));
    for (const path of ["/", "/web", "/odoo", "/odoo/action-1/2", "/web/tests"]) {
      assert.true((await ask(path)).body.includes("loader.js"), path);
    }
  });

  QUnit.test("serves static folders and nothing outside them", async (assert) => {
    assert.deepEqual(await ask("/shop/static/img/a%20b.svg"), {
      status: 200,
      type: "image/svg+xml",
      body: "<svg/>",
    });
    const outside = [
      "secret.py",
      "static/../secret.py",
      "static/..%2fsecret.py",
      "static/..%5csecret.py",
      "static/link.txt",
      "static/.env",
      "static/%00",
      "static/%zz",
      "static/..%2f..%2foutside.txt",
    ];
    for (const path of outside) assert.strictEqual((await ask(`/shop/${path}`)).status, 404, path);
  });

  QUnit.test("refuses a foreign Host or Origin, on its websocket too", async (assert) => {
    const opens = (headers) =>
      new Promise((resolve) => {
        const socket = new WebSocket(`${dev.url}/tyto/assets/hot`, { headers });
        socket.on("open", () => (socket.close(), resolve(true))).on("error", () => resolve(false));
      });
    for (const headers of [
      { host: "other.example" },
      { origin: "http://other.example" },
      { origin: "null" },
    ]) {
      assert.deepEqual([(await ask("/odoo", { headers })).status, await opens(headers)], [403, false]);
    }
    assert.deepEqual(
      [(await ask("/odoo", { headers: { origin: dev.url } })).status, await opens({ origin: dev.url })],
      [200, true],
    );
  });

  QUnit.test("refuses a body past the limit without reading it", async (assert) => {
    const { status } = await ask("/jsonrpc", { method: "POST", headers: { "content-length": 2 ** 30 } });
    assert.strictEqual(status, 413);
  });

  QUnit.test("wrong usage gets one line and a hint, with status 2", async (assert) => {
    const empty = makeFolder({ "taken/keep.txt": "mine" });
    const cases = [
      [["dev", "--prot", "1"], /unknown option '--prot'\nhint: Did you mean --port/],
      [["dev", "--port", "many"], /whole number/],
      [["dev"], /no addon in the current folder/],
      [["check", "nowhere"], /no folder nowhere/],
      [["dev", folder.at("linked"), "--port", new URL(dev.url).port], /is in use/],
      [["test", "--shard", "3/2"], /I from 1 to N/],
      [["build", folder.at("shop")], /--out/],
      [["new", "taken"], /already exists/],
      [["new", "My Shop"], /cannot be an addon's name/],
    ];
    for (const [args, expected] of cases) {
      const { status, output } = await runTyto(args, { cwd: empty.root });
      assert.true(
        status === 2 && expected.test(output) && /^tyto: .*\nhint: .*\n$/.test(output),
        `${args}: ${status} ${output}`,
      );
    }
    assert.strictEqual((await runTyto(["--version"])).status, 0);
  });

  QUnit.test("stays up when the addon's folder goes away", async (assert) => {
    rmSync(folder.at("shop/__manifest__.py"));
    await dev.until(/error\[\w+\]: There is no addon/);
    folder.write({ "shop/__manifest__.py": "{}" });
    await dev.until(/No errors now/);
    assert.strictEqual((await ask("/odoo")).status, 200);
  });
});

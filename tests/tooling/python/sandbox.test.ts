import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer, connect } from "node:net";
import path from "node:path";
import QUnit from "qunit";
import { startPython, writeFolder } from "./support";

const quote = JSON.stringify;

QUnit.module("what Python may reach", (hooks) => {
  const root = writeFolder({
    "private.txt": "private",
    "shop/data.txt": "data",
    "shop/.env": "private",
    "shop_beside/private.txt": "private",
    "base_shop/shared.txt": "shared",
  });
  const at = (name) => path.join(root, name);
  let python;
  /** The name of the exception, or why Python was stopped. */
  function failureOf(code) {
    try {
      return python.run(code).error;
    } catch (error) {
      return error.reason;
    }
  }

  hooks.before(async () => {
    const links = {
      "shop/out.txt": "private.txt",
      "shop/up": ".",
      "shop/beside": "shop_beside",
      "shop/env.txt": "shop/.env",
      "shop/shared.txt": "base_shop/shared.txt",
    };
    for (const [link, target] of Object.entries(links)) symlinkSync(at(target), at(link));
    python = await startPython();
    python.interpreter.setAddons(["shop", "base_shop"].map((name) => ({ name, directory: at(name) })));
  });

  QUnit.test("it reads the addons' folders, and links between them", (assert) => {
    const { result } = python.run(`
import os
result = {name: open(f"/addons/shop/{name}").read() for name in os.listdir("/addons/shop")}`);
    assert.deepEqual(result, { "data.txt": "data", "shared.txt": "shared" });
  });

  QUnit.test("it reads nothing else, by any path or link", (assert) => {
    const inShop = ["../../private.txt", "../private.txt", "..\\private.txt", ".env", "env.txt", "out.txt"];
    inShop.push("up/private.txt", "beside/private.txt");
    for (const file of [
      at("private.txt"),
      at("shop/data.txt"),
      ...inShop.map((name) => `/addons/shop/${name}`),
    ])
      assert.strictEqual(failureOf(`open(${quote(file)})`), "FileNotFoundError", file);
  });

  QUnit.test("it sees none of the environment's variables", (assert) => {
    const { result } = python.run("import os; result = list(os.environ.values())");
    assert.false(result.includes(process.env.PATH));
  });

  QUnit.test("it changes no file, and its temporary ones are in memory", (assert) => {
    const before = readdirSync(root, { recursive: false }).concat(readdirSync(at("shop")));
    for (const change of [
      "open(file, 'w')",
      "open(file, 'a')",
      "open('/addons/shop/new.txt', 'w')",
      "os.chmod(file, 0o777)",
      "os.truncate(file, 0)",
      "os.remove(file)",
      "os.rename(file, file + '.old')",
      "os.mkdir('/addons/shop/new')",
      "os.symlink(file, '/addons/shop/new')",
      "open('/tyto/odoo/__init__.py', 'w')",
    ]) {
      const failure = failureOf(`import os; file = '/addons/shop/data.txt'; ${change}`);
      assert.true(["PermissionError", "OSError"].includes(failure), `${change}: ${failure}`);
    }
    const { result } = python.run(`
import os, pathlib
os.makedirs(${quote(root)}, exist_ok=True)
file = pathlib.Path(${quote(at("new.txt"))})
file.write_text("new")
result = file.read_text()`);
    assert.strictEqual(result, "new");
    assert.deepEqual(readdirSync(root).concat(readdirSync(at("shop"))), before);
    assert.strictEqual(readFileSync(at("shop/data.txt"), "utf8"), "data");
  });

  QUnit.test("it runs no command", (assert) => {
    const command = quote(`echo ran > "${at("ran.txt")}"`);
    assert.strictEqual(python.run(`import os; result = os.system(${command})`).result, -1);
    assert.strictEqual(failureOf(`import subprocess; subprocess.run(${command}, shell=True)`), "OSError");
    assert.false(existsSync(at("ran.txt")));
  });

  QUnit.test("it opens no connection, and takes none", async (assert) => {
    const peers = [];
    const server = createServer((socket) => (peers.push(socket.remotePort), socket.end()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = server.address();
    for (const attempt of [
      `import socket; socket.create_connection(("127.0.0.1", ${port}))`,
      `import socket; socket.socket(type=socket.SOCK_DGRAM).sendto(b"", ("127.0.0.1", ${port}))`,
      `import socket; socket.create_server(("127.0.0.1", 0))`,
    ])
      assert.strictEqual(failureOf(attempt), "PermissionError", attempt);
    const download = `import urllib.request; urllib.request.urlopen("http://127.0.0.1:${port}/")`;
    assert.strictEqual(failureOf(download), "URLError");
    // Connections are taken in order, so one of Python's would have come before this.
    const own = connect(port, "127.0.0.1");
    await once(own, "connect");
    const { localPort } = own;
    await once(own.resume(), "close");
    server.close();
    assert.deepEqual(peers, [localPort]);
  });

  QUnit.test("it has no JavaScript, and cannot make any", (assert) => {
    for (const name of ["js", "pyodide_js"])
      assert.strictEqual(failureOf(`import ${name}`), "ModuleNotFoundError");
    assert.strictEqual(python.run("result = type(ask).__name__").result, "builtin_function_or_method");
    assert.strictEqual(failureOf("ask.constructor"), "AttributeError");
    const byEmscripten = "import ctypes; ctypes.CDLL(None).emscripten_run_script(b'1')";
    assert.true(/Code generation from strings disallowed/.test(failureOf(byEmscripten)));
    const byConstructor = "import _pyodide_core; _pyodide_core.to_js([]).constructor.constructor('return 1')";
    assert.strictEqual(failureOf(byConstructor), "it crashed (Python may not use JavaScript)");
  });
});

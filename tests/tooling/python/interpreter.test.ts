import { writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import QUnit from "qunit";
import { InterpreterCrash } from "../../../server-mock/python/crash";
import { startPython, writeFolder } from "./support";

function crashOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InterpreterCrash) return error;
    throw error;
  }
  throw new Error("Python did not crash.");
}

QUnit.module("the interpreter", (hooks) => {
  let python;
  hooks.before(async () => {
    python = await startPython();
  });

  QUnit.test("any text crosses whole, both ways", (assert) => {
    const units = fc.array(fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 0xfeff, 0xfffe, 0xd83d, 0xde00)));
    fc.assert(
      fc.property(units, fc.constantFrom(1, 700), (codes, times) => {
        const text = String.fromCharCode(...codes).repeat(times);
        const heard = [];
        python.run("ask(ask(''))", (message) => (heard.push(message), text));
        return heard[1] === text;
      }),
      { seed: 1 },
    );
    assert.deepEqual(python.run("result = ask(7)"), { error: "TypeError", line: 1 });
  });

  QUnit.test("calls nest, and each has its own ask", (assert) => {
    const inner = () => python.run("result = ask('')", () => "inner").result;
    assert.deepEqual(python.run("result = [ask(''), ask('')]", inner).result, ["inner", "inner"]);
  });

  QUnit.test("its output comes by the line", (assert) => {
    python.printed.length = 0;
    python.run("import sys; print('é', 1); print('two', file=sys.stderr)");
    assert.deepEqual(python.printed, ["stdout é 1", "stderr two"]);
  });

  QUnit.test("its local time is UTC, wherever the machine is", (assert) => {
    const { TZ } = process.env;
    process.env.TZ = "Asia/Tokyo";
    const { result } = python.run(`
import datetime, time
result = [str(datetime.datetime.fromtimestamp(0)), datetime.datetime(1970, 1, 2).timestamp(), time.tzname[0]]`);
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
    assert.deepEqual(result, ["1970-01-01 00:00:00", 86_400, "UTC"]);
  });

  QUnit.test("it reads an addon's files as they are now, in any usual encoding", (assert) => {
    const directory = writeFolder({});
    python.interpreter.setAddons([{ name: "shop", directory }]);
    const source = "# coding: cp1252\r\nresult = 'café'\r\n";
    const saved = [source, `\uFEFF${source}`].map((text) => Buffer.from(text));
    saved.push(Buffer.from(source, "latin1"), Buffer.from(`\uFEFF${source}`, "utf16le"));
    for (const [index, bytes] of saved.entries()) {
      writeFileSync(path.join(directory, "a.py"), bytes);
      const { result } = python.run("exec(open('/addons/shop/a.py', 'rb').read())");
      assert.strictEqual(result, "café", `encoding ${index}`);
    }
    python.interpreter.setAddons([]);
    assert.strictEqual(python.run("open('/addons/shop/a.py')").error, "FileNotFoundError");
  });

  QUnit.test("running out of memory is an exception", (assert) => {
    assert.deepEqual(python.run("bytearray(1_500_000_000)"), { error: "MemoryError", line: 1 });
  });

  QUnit.test("a crash names its place, ends every open call, and leaves a fresh interpreter", (assert) => {
    const crashes = {
      "import os\nos._exit(1)": /exited/,
      "import os\nos.abort()": /crashed/,
      "import sys; sys.setrecursionlimit(10**8)\ndeep = lambda _: list(map(deep, [0]))\ndeep(0)":
        /too deeply/,
    };
    for (const [code, reason] of Object.entries(crashes)) {
      python.run("import os, sys; sys.marked = True; os.close(1)");
      const swallow = () => crashOf(() => python.run(code)).reason;
      const crash = crashOf(() => python.run("ask(''); ask('went on')", swallow));
      assert.true(reason.test(crash.reason), crash.reason);
      assert.true(crash.frames.at(-1).includes('"/addons/shop/models.py", line 2'), crash.frames.at(-1));
      assert.false(python.run("import sys; print('back'); result = hasattr(sys, 'marked')").result);
      assert.strictEqual(python.printed.at(-1), "stdout back");
    }
  });

  QUnit.test("a loop is interrupted at its line, and ended if it goes on", async (assert) => {
    const { run } = await startPython({ timeLimit: 300 });
    assert.deepEqual(run("x = 0\nwhile True: x += 1"), { error: "KeyboardInterrupt", line: 2 });
    const stubborn = "def spin():\n  while True: pass\nwhile True:\n  try: spin()\n  except: pass";
    const { reason, frames } = crashOf(() => run(stubborn));
    assert.strictEqual(reason, "it ran for over 0.3 s");
    assert.true(frames.at(-1).endsWith("line 2, in spin"), frames.at(-1));
    assert.deepEqual(run("result = 1"), { result: 1 });
  });

  QUnit.test(
    "the time starts again at each file that is imported, and not at one that is read again",
    async (assert) => {
      let restarts = 0;
      const { run, interpreter } = await startPython({ timeLimit: 1000, noteProgress: () => restarts++ });
      interpreter.setAddons([{ name: "shop", directory: writeFolder({ "a.py": "", "b.py": "" }) }]);
      const { error } = run("while True: [open(f'/addons/shop/{name}.py').close() for name in 'ab']");
      assert.deepEqual([error, restarts], ["KeyboardInterrupt", 2]);
    },
  );

  QUnit.test(
    "--python-path adds packages, which win over our small ones but not over odoo",
    async (assert) => {
      const theirs = "WHOSE = 'theirs'";
      const folder = writeFolder({
        "odoo/__init__.py": theirs,
        "pytz/__init__.py": theirs,
        "more.py": theirs,
      });
      const { run } = await startPython({ pythonPath: [folder] });
      const { result } = run("import more, odoo, pytz; result = [odoo.WHOSE, pytz.WHOSE, more.WHOSE]");
      assert.deepEqual(result, ["ours", "theirs", "theirs"]);
      assert.strictEqual(python.run("import pytz; result = pytz.WHOSE").result, "ours");
    },
  );

  QUnit.test("two starts from one snapshot draw different numbers", async (assert) => {
    const draw = async () => (await startPython()).run("import random; result = random.random()").result;
    assert.notEqual(await draw(), await draw());
  });
});

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import QUnit from "qunit";
import { parseXml } from "../../formats/xml/parse";
import { makeFolder, openPage, runTyto, startTyto } from "./support";

const test = (name, body) => `QUnit.test(${JSON.stringify(name)}, async (assert) => {\n${body}\n});\n`;
const lastLine = (output) => output.trim().split("\n").at(-1);

const GOOD = {
  "shop/__manifest__.py": `{"assets": {"web.assets_backend": ["shop/static/src/*"]}}`,
  "shop/static/src/sign.js": `export function sign(n) {\n  if (n < 0) {\n    return "-";\n  }\n  return "+";\n}\n`,
  "shop/static/tests/good.test.js": `import QUnit from "qunit";\nimport sinon from "sinon";\nimport { sign } from "@shop/sign";
    ${test("good plus", `assert.strictEqual(sign(1), "+");`)}
    ${test("good spy", `assert.true(sinon.fake.returns(true)());`)}`,
  "shop/tests/root_tests.js": test("good at the root", `assert.true(true);`),
};

const BAD = {
  "shop/static/tests/bad.test.js": `import { rpc } from "@web/core/network/rpc";\n${[
    test(
      "differs",
      `await rpc("/web/dataset/call_kw", { model: "res.users", method: "search_count", args: [[]], kwargs: {} });\nassert.deepEqual({ a: 1, b: "<2>" }, { a: 1, b: 3 });`,
    ),
    test("asserts nothing", ``),
    test("never ends", `assert.timeout(200); await new Promise(() => {});`),
    test(
      "throws later",
      `assert.true(true); setTimeout(() => { throw new Error("from a timer"); }); await new Promise((done) => setTimeout(done, 100));`,
    ),
    test(
      "rejects",
      `assert.true(true); Promise.reject(new Error("nobody waits")); await new Promise((done) => setTimeout(done, 100));`,
    ),
    test("calls outside", `await fetch("https://cdn.invalid/x.js"); assert.true(true);`),
  ].join("")}`,
  "shop/static/tests/load.test.js": `export const a = 1;\nthrow new Error("at load");`,
};

/** The ids of a process's descendants. */
function descendantsOf(pid) {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" }).trim().split("\n");
  const found = [pid];
  for (const parent of found)
    found.push(
      ...rows
        .map((row) => row.trim().split(/\s+/).map(Number))
        .filter(([, ppid]) => ppid === parent)
        .map(([id]) => id),
    );
  return found.slice(1);
}

const commandOf = (pid) => {
  try {
    return execFileSync("ps", ["-o", "stat=,command=", "-p", String(pid)], { encoding: "utf8" }).trim();
  } catch {
    return "";
  }
};

QUnit.module("tyto test", (hooks) => {
  let folder;
  const run = (...flags) => runTyto(["test", "shop", ...flags], { cwd: folder.root });
  const start = (...flags) => startTyto(["test", "shop", ...flags], { cwd: folder.root });
  const setSlowTest = (body) => folder.write({ "shop/static/tests/slow.test.js": test("slow", body) });
  hooks.before(() => {
    folder = makeFolder(GOOD);
  });

  QUnit.test("passes, with coverage mapped to the sources", async (assert) => {
    const { status, output } = await run("--coverage");
    assert.deepEqual([status, lastLine(output)], [0, "3 passed, 0 failed"], output);
    assert.strictEqual(
      readFileSync(folder.at("coverage/lcov.info"), "utf8"),
      "SF:shop/static/src/sign.js\nDA:2,1\nDA:3,0\nDA:5,1\nLF:3\nLH:2\nend_of_record\n",
    );
  });

  QUnit.test("shards share the tests between them", async (assert) => {
    const lines = [await run("--shard", "1/2"), await run("--shard", "2/2")].map(({ output }) =>
      lastLine(output),
    );
    assert.deepEqual(lines, ["2 passed, 0 failed", "1 passed, 0 failed"]);
  });

  QUnit.test("a filter that matches nothing fails", async (assert) => {
    const { status, output } = await run("--filter", "no such test");
    assert.deepEqual([status, output.includes(`No test matches --filter "no such test"`)], [1, true], output);
  });

  QUnit.test("--watch runs again on save", async (assert) => {
    const watching = start("--watch", "--filter", "plus");
    await watching.until(/1 passed, 0 failed/);
    folder.write({ "shop/static/src/sign.js": `export const sign = () => "?";` });
    assert.ok(await watching.until(/0 passed, 1 failed/));
    await watching.stop();
    folder.write(GOOD);
  });

  QUnit.test("--ui shows QUnit's page with the fixture, and runs again on save", async (assert) => {
    const serving = start("--ui");
    const { page, close } = await openPage((await serving.until(/http:\S+/))[0]);
    await page.waitForSelector("#qunit-banner.qunit-pass");
    assert.true(await page.isVisible("#qunit-fixture"));
    folder.write({ "shop/static/src/sign.js": `export const sign = () => "?";` });
    await page.waitForSelector("#qunit-banner.qunit-fail");
    await Promise.all([close(), serving.stop()]);
    folder.write(GOOD);
  });

  QUnit.test("each bad case fails with its reason", async (assert) => {
    folder.write(BAD);
    const { status, output } = await run("--junit", "out/junit.xml");
    assert.deepEqual([status, lastLine(output)], [1, "3 passed, 7 failed"], output);
    const reasons = [
      /differs\n.*\n +at shop\/static\/tests\/bad\.test\.js:4\n[^]*- +"b": 3\n +\+ +"b": "<2>"[^]*res\.users.*search_count/,
      /asserts nothing\n +The test asserts nothing\.\n +at .*bad\.test\.js:6/,
      /never ends\n +The test did not end within 200 ms/,
      /throws later\n +Uncaught Error: from a timer/,
      /rejects\n +Uncaught Error: nobody waits/,
      /Blocked a request to an outside host: https:\/\/cdn\.invalid\/x\.js/,
      /The file threw as it loaded: Error: at load\n +at .*load\.test\.js:2/,
    ];
    for (const reason of reasons) assert.true(reason.test(output), `${reason} in\n${output}`);
    assert.true(existsSync(folder.at(/Screenshot: (.*)/.exec(output)[1])));
    const report = parseXml(readFileSync(folder.at("out/junit.xml"), "utf8"));
    assert.deepEqual(
      ["testcase", "failure"].map((tag) => report.getElementsByTagName(tag).length),
      [10, 7],
    );
  });

  QUnit.module("a failing Hoot test", (inner) => {
    const FILE = "shop/static/tests/hoot.test.js";
    inner.before(() =>
      folder.write({
        [FILE]: `import { expect, test } from "@odoo/hoot";\nimport { queryOne } from "@odoo/hoot-dom";
          test("hoots \\uFFFF\\uD800 wrongly", () => {\nexpect(1).toBe(2);\n});
          test("hoots at nothing", async () => {\nawait 0;\nqueryOne(".absent");\n});`,
      }),
    );
    inner.after(() => folder.write({ [FILE]: "" }));

    QUnit.test("has its line in the terminal, and any name in JUnit", async (assert) => {
      const { output } = await run("--filter", "hoots", "--junit", "out/hoot.xml");
      assert.deepEqual(output.match(/at \S+:\d+/g), [`at ${FILE}:4`, `at ${FILE}:8`], output);
      assert.true(readFileSync(folder.at("out/hoot.xml"), "utf8").includes("hoots \uFFFD\uFFFD wrongly"));
    });

    QUnit.test("has its line in QUnit's page", async (assert) => {
      const serving = start("--ui", "--filter", "hoots");
      const { page, close } = await openPage((await serving.until(/http:\S+/))[0]);
      // QUnit unfolds only the first failure.
      await page.click("#qunit-tests > .fail > strong:has-text('hoots at nothing')");
      await page.waitForSelector(`.test-source:has-text("${FILE}:8")`);
      assert.true(
        (await page.textContent(".test-source pre")).startsWith(`at ${FILE}:4\n   expect(1).toBe(2);`),
      );
      await Promise.all([close(), serving.stop()]);
    });
  });

  QUnit.test("a loop that freezes the page fails, and does not hang the run", async (assert) => {
    setSlowTest("for (;;);");
    const { status, output } = await run("--filter", "slow", "--timeout", "500");
    assert.deepEqual([status, /slow\n +The page stopped answering/.test(output)], [1, true], output);
  });

  QUnit.module.if("with a test that is still running", process.platform !== "win32", () => {
    async function startSlowTest(...flags) {
      setSlowTest(`fetch("https://running.invalid/").catch(() => {}); await new Promise(() => {});`);
      const running = start("--filter", "slow", "--timeout", "100000", ...flags);
      await running.until(/running\.invalid/);
      return { running, started: descendantsOf(running.child.pid) };
    }

    QUnit.test("a crashed browser fails the run", async (assert) => {
      const { running, started } = await startSlowTest();
      for (const pid of started.filter((id) => commandOf(id).includes("--type=renderer")))
        process.kill(pid, "SIGKILL");
      const { status, output } = await running.exited;
      assert.deepEqual([status, output.includes("The browser crashed")], [1, true], output);
    });

    QUnit.test("Ctrl-C fails no test", async (assert) => {
      const { running } = await startSlowTest("--junit", "out/stopped.xml");
      running.child.kill("SIGINT");
      const { status, output } = await running.exited;
      const report = readFileSync(folder.at("out/stopped.xml"), "utf8");
      assert.deepEqual(
        [status, output.includes("✗"), /<testsuites [^>]*failures="0" skipped="1"/.test(report)],
        [130, false, true],
        output + report,
      );
    });

    QUnit.test("Ctrl-C leaves no process behind", async (assert) => {
      const { running, started } = await startSlowTest();
      running.child.kill("SIGINT");
      await running.exited;
      const alive = () => started.map(commandOf).filter((command) => command && !command.startsWith("Z"));
      for (let i = 0; i < 50 && alive().length; i++) await new Promise((resolve) => setTimeout(resolve, 100));
      assert.deepEqual([started.length > 1, alive()], [true, []]);
    });
  });

  QUnit.test("--smoke reports a screen that fails, and lists missing mocks apart", async (assert) => {
    const action = (tag) =>
      `<record id="${tag}" model="ir.actions.client"><field name="name">${tag}</field><field name="tag">${tag}</field></record><menuitem id="menu_${tag}" parent="root" action="${tag}"/>`;
    const { root } = makeFolder({
      "shop/__manifest__.py": `{"data": ["menus.xml"], "assets": {"web.assets_backend": ["shop/static/src/*"]}}`,
      "shop/menus.xml": `<odoo><record id="view" model="ir.ui.view"><field name="model">res.partner</field><field name="priority">99</field><field name="arch" type="xml"><form><field name="owl_date"/></form></field></record><menuitem id="root" name="Shop"/>${["fine", "broken", "unmocked", "guessed"].map(action).join("")}</odoo>`,
      "shop/static/src/actions.js": `import { Component, onWillStart, xml } from "@odoo/owl";
        import { registry } from "@web/core/registry";
        const add = (tag, start) => registry.category("actions").add(tag, class extends Component {
          static template = xml\`<p>Hello</p>\`;
          setup() { onWillStart(() => start(this.env.services.orm)); }
        });
        add("fine", () => {});
        add("broken", () => { throw new Error("on purpose"); });
        add("unmocked", (orm) => orm.call("res.partner", "count_owls", []));
        add("guessed", (orm) => orm.write("res.partner", [1], { owl_date: "at dusk" }));`,
    });
    const { status, output } = await runTyto(["test", "--smoke"], { cwd: root });
    assert.true(/ 2 failed$/.test(lastLine(output)) && status === 1, output);
    for (const expected of [
      /✗ Shop \/ guessed > opens\n.*owl_date, whose type was guessed/,
      /✓ Shop \/ fine/,
      /✗ Shop \/ broken > opens\n.*on purpose/,
      /Calls that lack a mock:\n +No mock answers.*count_owls/,
    ]) {
      assert.true(expected.test(output), `${expected} in\n${output}`);
    }
  });
});

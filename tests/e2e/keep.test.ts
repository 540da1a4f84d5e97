import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import QUnit from "qunit";
import { newShop } from "./shop";

const DEMO = ["Edit overview.xml, and watch the page", "Run tyto test"];
const FILE = ".tyto/records.jsonl";

QUnit.module("dev --keep", (hooks) => {
  let shop, kept;
  hooks.before(async () => {
    shop = await newShop();
    const dev = await shop.serve(["--keep"]);
    for (const name of ["First", "Second é"]) await dev.call("shop.item", "create", [{ name }]);
    await dev.kill();
    kept = shop.read(FILE);
  });
  hooks.beforeEach(() => shop.write({ [FILE]: kept }));

  const namesAfterStart = async (flags = ["--keep"]) => {
    const dev = await shop.serve(flags);
    return { names: await dev.names(), ...(await dev.stop()) };
  };

  QUnit.test("records outlive a kill, and only with the flag", async (assert) => {
    assert.deepEqual((await namesAfterStart()).names, [...DEMO, "First", "Second é"]);
    assert.deepEqual((await namesAfterStart([])).names, DEMO);
    assert.strictEqual(shop.read(".tyto/.gitignore"), "*\n");
  });

  QUnit.test("a kill in the midst of saves loses none that was answered", async (assert) => {
    const dev = await shop.serve(["--keep"]);
    const answered = [];
    const saves = Array.from({ length: 60 }, async (_, index) => {
      await dev.call("shop.item", "create", [{ name: `Save ${index}` }]);
      if (answered.push(`Save ${index}`) === 20) dev.kill();
    });
    await Promise.allSettled([...saves, dev.exited]);
    const { names } = await namesAfterStart();
    assert.deepEqual(
      [answered.filter((name) => !names.includes(name)), new Set(names).size],
      [[], names.length],
    );
  });

  QUnit.test("the file of version 1 opens", async (assert) => {
    const lines = [
      { format: "tyto-records", version: 1 },
      [{ type: "ids", model: "shop.item", ids: [["shop.item_test", 7]] }],
      [{ type: "write", model: "shop.item", id: 7, values: { name: ["char", "Edited"] } }],
      [{ type: "create", model: "shop.item", id: 8, values: { name: ["char", "Made"] } }],
    ];
    shop.write({ "mine.jsonl": `\uFEFF${lines.map((line) => JSON.stringify(line)).join("\r\n\r\n")}` });
    assert.deepEqual((await namesAfterStart(["--keep", "mine.jsonl"])).names, ["Edited", "Made", DEMO[0]]);
  });

  QUnit.test("a last line that was cut short is set aside", async (assert) => {
    shop.write({ [FILE]: kept.slice(0, -20) });
    const { names, output } = await namesAfterStart();
    assert.deepEqual([names, /was cut short/.test(output)], [[...DEMO, "First"], true]);
    const aside = readdirSync(shop.at(".tyto")).find((name) => name.includes(".cut-"));
    assert.true(shop.read(`.tyto/${aside}`).includes("Second é"));
  });

  QUnit.test.each(
    "a file that cannot be read is refused, and left as it is",
    {
      damaged: [(text) => text.replace('"create"', '"cre'), /line 2 is damaged/],
      "of a later version": [
        (text) => text.replace('"version":1', '"version":2'),
        /version 2.*\n.*Update Tyto/,
      ],
      "of something else": [() => "name,price\n", /first line does not say/],
      "in Windows-1252": [(text) => Buffer.from(text, "latin1"), /line 3 is not UTF-8/],
      "in UTF-16": [(text) => Buffer.from(`\uFEFF${text}`, "utf16le"), /not UTF-8/],
    },
    async (assert, [spoil, message]) => {
      writeFileSync(shop.at(FILE), spoil(kept));
      const { status, output } = await shop.run(["dev", "shop", "--port", "0", "--keep"]);
      assert.deepEqual([status, message.test(output)], [2, true], output);
      assert.true(readFileSync(shop.at(FILE)).equals(Buffer.from(spoil(kept))));
    },
  );

  QUnit.test("a second server on one file is refused, and the first goes on", async (assert) => {
    const first = await shop.serve(["--keep"]);
    // Here the flag's value is the addon, as the user means it.
    const { status, output } = await shop.run(["dev", "--port", "0", "--keep", "shop"]);
    assert.deepEqual(
      [status, output.includes(`Another server, process ${first.child.pid}`)],
      [2, true],
      output,
    );
    await first.call("shop.item", "create", [{ name: "Third" }]);
    await first.stop();
    assert.strictEqual((await namesAfterStart()).names.at(-1), "Third");
  });

  QUnit.test.if(
    "a save that the disk refuses fails, and is undone",
    process.platform !== "win32",
    async (assert) => {
      // A limit on a file's size makes a write fail half way, as a full disk does.
      const launcher = ["sh", "-c", 'trap "" XFSZ; ulimit -f 8000; exec "$0" "$@"'];
      const dev = await shop.serve(["--keep"], { launcher });
      await assert.rejects(
        dev.call("shop.item", "create", [{ name: "x".repeat(9_000_000) }]),
        /records\.jsonl cannot be written: the file has reached the size.*Nothing of it was saved/,
      );
      await dev.call("shop.item", "create", [{ name: "Small" }]);
      const expected = [...DEMO, "First", "Second é", "Small"];
      assert.deepEqual(await dev.names(), expected);
      await dev.stop();
      assert.deepEqual((await namesAfterStart()).names, expected);
    },
  );
});

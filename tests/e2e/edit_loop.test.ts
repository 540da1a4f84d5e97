import { readFileSync, writeFileSync } from "node:fs";
import QUnit from "qunit";
import { globSync } from "tinyglobby";
import { callModel, makeFolder, openPage, runTyto, startDev } from "./support";

QUnit.module("the edit loop", (hooks) => {
  const OVERVIEW = "shop/static/src/overview/overview";
  let folder, dev, tab, page, options;
  const read = (file) => readFileSync(folder.at(file), "utf8");
  const edit = (file, from, to) => folder.write({ [file]: read(file).replace(from, to) });
  const shows = (selector, text?) => page.locator(selector, { hasText: text }).first().waitFor();
  const isSameDocument = () => page.evaluate(() => window.mark === true);

  hooks.before(async () => {
    folder = makeFolder();
    options = { cwd: folder.root, env: { TYTO_CACHE: folder.at(".cache") } };
    await runTyto(["new", "shop"], options);
    dev = await startDev(["shop"], options);
  });
  hooks.beforeEach(async () => {
    tab = await openPage(dev.url);
    ({ page } = tab);
    await shows(".o_shop_overview li");
    await page.evaluate(() => (window.mark = true));
  });
  hooks.afterEach(() => tab.close());
  hooks.after(() => dev.stop());

  QUnit.test("a template and a style change in place, under an open dialog", async (assert) => {
    await page.click(".o_shop_overview li button");
    await shows(".modal");
    edit(`${OVERVIEW}.xml`, "To do", "Still to do");
    await shows("h1", "Still to do");
    edit(`${OVERVIEW}.scss`, "$o-brand-primary", "rgb(1, 2, 3)");
    await page.waitForFunction(() => getComputedStyle(document.querySelector("h1")).color === "rgb(1, 2, 3)");
    assert.deepEqual(
      [await isSameDocument(), await page.locator(".modal").count(), tab.errors],
      [true, 1, []],
    );
  });

  QUnit.test("a new file that a glob matches changes a half-filled form in place", async (assert) => {
    await page.goto(`${dev.url}/odoo/action-shop.action_items/new`);
    await page.fill("[name=name] input", "Half typed");
    await page.evaluate(() => (window.mark = true));
    folder.write({
      "shop/static/src/form.xml": `<t t-inherit="web.FormView"><xpath expr="//Layout" position="before"><p class="banner">Hello</p></xpath></t>`,
    });
    await shows(".banner");
    assert.deepEqual(
      [await isSameDocument(), await page.inputValue("[name=name] input")],
      [true, "Half typed"],
    );
  });

  QUnit.test("a script edit reloads the page, back to the same screen", async (assert) => {
    await page.goto(`${dev.url}/odoo/action-shop.action_items/1`);
    await shows(".o_form_view");
    edit(`${OVERVIEW}.js`, /$/, "window.edited = true;");
    await page.waitForFunction(() => window.edited);
    assert.true((await page.inputValue("[name=name] input")).startsWith("Edit overview.xml"));
  });

  QUnit.test("an edit to a model and its view keeps the records that were entered", async (assert) => {
    await callModel(page, "shop.item", "create", [{ name: "Entered by hand" }]);
    await page.goto(`${dev.url}/odoo/action-shop.action_items`);
    edit("shop/models/item.py", "    done =", `    shelf = fields.Char("Shelf mark")\n    done =`);
    edit("shop/views/item_views.xml", `<field name="done"/>`, `<field name="shelf"/><field name="done"/>`);
    await shows("th", "Shelf mark");
    assert.strictEqual(await page.locator(".o_data_row", { hasText: "Entered by hand" }).count(), 1);
  });

  QUnit.test.each(
    "a broken file shows in the terminal and the page, and fixing it recovers",
    {
      template: [`${OVERVIEW}.xml`, "</h1>", "</h2>", "xml_syntax", 5],
      script: [`${OVERVIEW}.js`, "showAll() {", "showAll( {", "script_syntax", 28],
      "script that throws": [
        `${OVERVIEW}.js`,
        "export class",
        "missing.call();\nexport class",
        "module_failed",
        9,
      ],
      "style sheet": [`${OVERVIEW}.scss`, "40rem;", "40rem +;", "style_error", 2],
      manifest: ["shop/__manifest__.py", `"application": True`, `"application": true`, "manifest_syntax", 6],
    },
    async (assert, [file, from, to, code, line]) => {
      const original = read(file);
      edit(file, from, to);
      const [printed] = await dev.until(new RegExp(`^error\\[${code}\\][^]*?hint: .*`, "m"));
      assert.true(printed.includes(`${file}:${line}:`) && printed.includes(`${line} | `), printed);
      await shows("tyto-overlay article", `${file}:${line}:`);
      await page.goto(`${dev.url}/odoo/action-contacts.action_contacts`);
      await shows(".o_view_controller");
      folder.write({ [file]: original });
      await dev.until(/No errors now/);
      await page.locator("tyto-overlay article .error").waitFor({ state: "detached" });
    },
  );

  QUnit.test("a damaged cache is rebuilt, and an edit made while stopped shows", async (assert) => {
    await dev.stop();
    const cached = globSync("**/*", { cwd: folder.at(".cache"), absolute: true });
    assert.true(
      cached.some((file) => file.endsWith(".pack")),
      "webpack's cache was written",
    );
    for (const file of cached)
      writeFileSync(
        file,
        readFileSync(file).fill(7, 20, 2000 > readFileSync(file).length ? undefined : 2000),
      );
    edit(`${OVERVIEW}.js`, /$/, "window.later = true;");
    dev = await startDev(["shop"], options);
    await page.goto(dev.url);
    await shows(".o_shop_overview li");
    assert.true(await page.evaluate(() => window.later));
  });
});

import { cpSync, renameSync, rmSync } from "node:fs";
import QUnit from "qunit";
import { newShop } from "./shop";
import { callModel, openPage } from "./support";

const TEMPLATE = "shop/static/src/overview/overview.xml";

QUnit.module("dev, after a mishap", (hooks) => {
  let shop, dev, page, close;
  const shows = (selector, text?) => page.locator(selector, { hasText: text }).first().waitFor();
  const retitle = (title) =>
    shop.write({ [TEMPLATE]: shop.read(TEMPLATE).replace(/<h1>.*</, `<h1>${title}<`) });

  hooks.before(async () => {
    shop = await newShop({ "shop/static/src/coverage/mark.js": "window.mark = 1;" });
    dev = await shop.serve();
  });
  hooks.beforeEach(async () => {
    ({ page, close } = await openPage(dev.url));
    await shows(".o_shop_overview li");
  });
  hooks.afterEach(() => close());
  hooks.after(() => dev.stop());

  QUnit.test.each(
    "a page that was loaded with a broken template shows its screen once that is mended",
    { "ill-formed": ["</h1>", "</h2>"], "throwing as it renders": ["item.name", "item.no.name"] },
    async (assert, [from, to]) => {
      const sound = shop.read(TEMPLATE);
      await dev.save({ [TEMPLATE]: sound.replace(from, to) });
      await page.reload();
      await shows(".modal");
      shop.write({ [TEMPLATE]: sound });
      await shows(".o_shop_overview li");
      assert.strictEqual(await page.locator(".modal").count(), 0);
    },
  );

  QUnit.test(
    "the open screen stays when an action is added, or its file is broken and mended",
    async (assert) => {
      await page.click(".o_nav_entry:has-text('Items')");
      await page.click(".o_data_row:has-text('Run tyto test') .o_data_cell");
      await shows(".o_form_view");
      const file = "shop/views/item_views.xml";
      const added = `<odoo><record id="first" model="ir.actions.act_window"><field name="name">A</field><field name="res_model">res.partner</field></record>`;
      const edited = shop.read(file).replace("<odoo>", added);
      for (const text of [edited, "<odoo", edited]) {
        await Promise.all([page.waitForEvent("load"), dev.save({ [file]: text })]);
        await shows(text === edited ? ".o_form_view" : ".o_action_manager > *, .modal");
      }
      assert.strictEqual(await page.inputValue("[name=name] input"), "Run tyto test");
    },
  );

  QUnit.test.each(
    "edits are noticed after the addon's folder",
    {
      async "was moved away and back"() {
        renameSync(shop.at("shop"), shop.at(".away"));
        await dev.until(/There is no folder shop/);
        renameSync(shop.at(".away"), shop.at("shop"));
      },
      "was replaced at once"() {
        cpSync(shop.at("shop"), shop.at(".copy"), { recursive: true });
        rmSync(shop.at("shop"), { recursive: true });
        renameSync(shop.at(".copy"), shop.at("shop"));
      },
      "had a folder replaced at once"() {
        cpSync(shop.at("shop/static"), shop.at(".copy"), { recursive: true });
        renameSync(shop.at("shop/static"), shop.at(".old"));
        renameSync(shop.at(".copy"), shop.at("shop/static"));
      },
    },
    async (assert, disturb) => {
      const name = `Entered ${Math.random()}`;
      await callModel(page, "shop.item", "create", [{ name }]);
      await disturb();
      // The first edit may be read along with the disturbance, so only the second proves anything.
      for (const title of [`${name} once`, `${name} twice`]) {
        retitle(title);
        await shows("h1", title);
      }
      assert.true((await dev.names()).includes(name));
    },
  );

  QUnit.test("an edit under a folder named coverage is noticed", async (assert) => {
    shop.write({ "shop/static/src/coverage/mark.js": "window.mark = 2;" });
    assert.ok(await page.waitForFunction(() => window.mark === 2));
  });

  QUnit.test("an edit to a file that a record takes its value from is noticed", async (assert) => {
    const [views, title] = ["shop/views/item_views.xml", "shop/static/title.txt"];
    const record = `<odoo><record id="titled" model="shop.item"><field name="name" type="char" file="${title}"/></record>`;
    await dev.save({ [title]: "First title", [views]: shop.read(views).replace("<odoo>", record) });
    await dev.save({ [title]: "Second title" });
    assert.deepEqual(
      (await dev.names()).filter((name) => name.endsWith(" title")),
      ["Second title"],
    );
  });

  QUnit.test("an address with a broken escape disturbs no other page", async (assert) => {
    const other = await openPage(`${dev.url}/odoo/%zz`);
    await other.page.waitForSelector(".o_action_manager > *");
    await other.close();
    await page.reload();
    await shows(".o_shop_overview li");
    assert.strictEqual(await page.locator("tyto-overlay .error").count(), 0);
  });

  QUnit.test("a cache that cannot be written is told once, and done without", async (assert) => {
    shop.write({ "a file": "" });
    const uncached = await shop.serve([], { env: { TYTO_CACHE: shop.at("a file", "cache") } });
    await page.goto(uncached.url);
    await shows(".o_shop_overview li");
    const { output } = await uncached.stop();
    assert.deepEqual(
      [output.match(/cannot be written: a file is where/g).length, /\n +at /.test(output)],
      [1, false],
      output,
    );
  });
});

import QUnit from "qunit";
import { callModel, makeFolder, openPage, runTyto, startDev } from "./support";

QUnit.module("the samples", (hooks) => {
  let dev;
  hooks.before(async () => {
    dev = await startDev(["addons/showcase", "addons/library"]);
  });
  hooks.after(() => dev.stop());

  QUnit.test("the showcase opens first, and adds a customer", async (assert) => {
    const { page, errors, close } = await openPage(dev.url);
    await page.getByLabel("More").click();
    await page.locator(".o_showcase_counter output", { hasText: "1" }).waitFor();

    await page.locator(".o_main_navbar").getByText("Services").click();
    await page.getByRole("button", { name: "Add customer" }).click();
    await page.getByText("Enter a name.").waitFor();
    await page.fill("input[name=name]", "Ada Quill");
    await page.fill("input[name=email]", "ada@example.com");
    await page.keyboard.press("Enter");
    assert.strictEqual(await page.innerText(".o_notification_content"), "Ada Quill is now a customer.");

    await page.locator(".o_showcase_partner_list").getByText("Ada Quill").click();
    assert.strictEqual(await page.inputValue(".o_form_view [name=email] input"), "ada@example.com");
    assert.deepEqual(errors, []);
    await close();
  });

  QUnit.test("the library's Front Desk asks, writes and notifies", async (assert) => {
    const { page, errors, close } = await openPage(
      `${dev.url.replace(/\/(odoo)?$/, "")}/odoo/action-library.dashboard`,
    );
    const title = await page.locator(".o_library_row a").first().innerText();
    const states = async () =>
      (await callModel(page, "library.book", "search_read", [[["name", "=", title]], ["state"]])).map(
        ({ state }) => state,
      );

    await page.getByRole("button", { name: "Take back" }).first().click();
    assert.strictEqual(await page.innerText(".modal-body"), `Is ${title} back on its shelf?`);
    assert.deepEqual(await states(), ["lent"]);

    await page.click(".modal-footer .btn-primary");
    assert.strictEqual(await page.innerText(".o_notification_content"), `${title} is available again.`);
    await page.locator(".o_library_row", { hasText: title }).waitFor({ state: "detached" });
    assert.deepEqual([await states(), errors], [["available"], []]);
    await close();
  });

  QUnit.test("their own tests pass", async (assert) => {
    const { status, output } = await runTyto(["test", "addons/showcase", "addons/library"]);
    assert.deepEqual([status, /library\/stars_field/.test(output)], [0, true], output);
  });

  QUnit.test("a new addon's test passes", async (assert) => {
    const { root: cwd } = makeFolder();
    await runTyto(["new", "owl_shop"], { cwd });
    const { status, output } = await runTyto(["test", "owl_shop"], { cwd });
    assert.deepEqual([status, /^1 passed, 0 failed$/m.test(output)], [0, true], output);
  });
});

import QUnit from "qunit";
import { answerOfSite, ASK_HOST_FIRST, SITE_CONTEXT, startSite } from "./client_on_site";
import { logIn, REAL_ODOO } from "./real_odoo";
import { callModel, openPage, startDev } from "./support";

// These tests run on the dev server, unless TYTO_CLIENT_ON says otherwise:
// - `site` runs them on what `tyto build` writes. Each test then starts from freshly installed records.
// - `odoo` runs them through `--backend`. Each module then wants a fresh copy of the database.
const IS_ON_SITE = process.env.TYTO_CLIENT_ON === "site";
const BACKEND = process.env.TYTO_CLIENT_ON === "odoo" ? ["--backend", REAL_ODOO.url] : [];

/**
 * A QUnit module whose tests share one server, and gives its `test`. Each test gets a page of its own at
 * `path`, and fails on an uncaught error that it did not take out of `errors`.
 */
export function clientModule(name, args = () => ["addons/library"]) {
  let server;
  QUnit.module(name, {
    async before() {
      server = IS_ON_SITE ? await startSite(args()) : await startDev([...args(), ...BACKEND]);
    },
    after: () => server.stop(),
  });
  const test = (title, path, run, contextOptions = {}) =>
    QUnit.test(title, async (assert) => {
      const { page, errors, close } = await openPage(undefined, {
        ...(IS_ON_SITE && SITE_CONTEXT),
        ...contextOptions,
      });
      if (IS_ON_SITE) await page.addInitScript(ASK_HOST_FIRST);
      page.setDefaultTimeout(30_000);
      const read = async (model, id, field) =>
        (await callModel(page, model, "read", [[id], [field]]))[0][field];
      const call = (model, method, ...args) => callModel(page, model, method, args);
      const go = async (address) => {
        await page.goto(server.url + address, { timeout: 60_000 });
        await page.waitForSelector(".o_action_manager > *, .modal", { timeout: 60_000 });
      };
      try {
        if (BACKEND.length) await logIn(page, server.url, REAL_ODOO.db);
        await go(path);
        await run({ assert, page, errors, read, call, go, ...gestures(page) });
      } finally {
        assert.deepEqual(errors, [], "no uncaught error");
        await close();
      }
    });
  /** For a test of what only the dev server has. */
  test.onDevServer = (title, path, run, contextOptions?) =>
    IS_ON_SITE ? QUnit.skip(`${title} (needs the dev server)`) : test(title, path, run, contextOptions);
  return test;
}

function gestures(page) {
  const input = (name) => page.locator(`.o_field_widget[name=${name}] :is(input, textarea, select)`).last();
  const see = (selector, text?) => page.locator(selector, { hasText: text }).first().waitFor();
  const gone = (selector) => page.locator(selector).first().waitFor({ state: "detached" });
  const click = (selector, text?) => page.locator(selector, { hasText: text }).last().click();
  return {
    input,
    see,
    gone,
    click,
    /** Lets `edit` change each answer to a call whose URL matches. */
    editAnswers: (pattern, edit) =>
      page.route(pattern, async (route) => {
        const answer = IS_ON_SITE
          ? await answerOfSite(page, route.request())
          : await (await route.fetch()).json();
        edit(answer);
        await route.fulfill({ json: answer });
      }),
    /** The path of the open screen, such as `/odoo/books`. */
    currentPath() {
      const url = new URL(page.url());
      return IS_ON_SITE ? url.hash.slice(1).split("?")[0] : url.pathname;
    },
    texts: async (selector) => (await page.locator(selector).allTextContents()).map((text) => text.trim()),
    /** Waits until a field's input holds this text. */
    holds: (name, text) =>
      page.waitForFunction(
        ([name, text]) => document.querySelector(`[name=${name}] input`)?.value === text,
        [name, text],
      ),
    async type(name, text) {
      await input(name).fill(text);
      await input(name).blur();
    },
    async choose(name, text, option = text) {
      await input(name).fill(text);
      await page.locator(".o-autocomplete--dropdown-item", { hasText: option }).first().click();
    },
    async save() {
      await click(".o_form_status_indicator .o_form_button_save");
      await see(".o_form_saved");
      await page.locator(".o_form_status_indicator_buttons.invisible").waitFor({ state: "attached" });
    },
    async cog(item) {
      await click(".o_cp_action_menus button");
      await click(".o-dropdown--menu .dropdown-item", item);
    },
  };
}

/**
 * A real Odoo 18 with the library installed, for the tests that can use one. They write to it, so give them a copy:
 * TYTO_ODOO=http://127.0.0.1:8069/?db=copy
 */
const given = process.env.TYTO_ODOO ? new URL(process.env.TYTO_ODOO) : undefined;

export const REAL_ODOO = given && { url: given.origin, db: given.searchParams.get("db") ?? "" };

/** Logs the page's browser in, at a dev server that has `--backend`. */
export async function logIn(page, server, db) {
  await page.goto(
    `${server}/web/login?${new URLSearchParams({ db, redirect: "/web/webclient/load_menus/1" })}`,
  );
  await page.fill("[name=login]", "admin");
  await page.fill("[name=password]", "admin");
  await Promise.all([page.waitForURL(/load_menus\/1$/), page.keyboard.press("Enter")]);
}

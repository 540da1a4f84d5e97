import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import type { Env } from "@web/env";
import { PreferencesDialog } from "./preferences_dialog";
import { userMenuRegistry, type UserMenuItem } from "./user_menu";

const item = (id: string, description: string, sequence: number, callback: () => unknown): UserMenuItem => ({
  ...{ id, description, sequence, callback },
  type: "item",
});

export const preferencesItem = (env: Env) =>
  item("settings", _t("Preferences"), 50, () => env.services.dialog.add(PreferencesDialog));

userMenuRegistry
  .add("shortcuts", (env) =>
    item("shortcuts", _t("Shortcuts"), 30, () => env.services.command.openMainPalette()),
  )
  .add("separator", () => ({ type: "separator", sequence: 40 }))
  .add("profile", preferencesItem)
  .add("log_out", () =>
    item("logout", _t("Log out"), 70, () => browser.location.assign("/web/session/logout")),
  );

// These lead to Odoo's own sites. They are hidden, and exist because addons get, replace and remove them.
for (const key of ["documentation", "support", "odoo_account"]) {
  userMenuRegistry.add(key, () => ({ type: "item", id: key, hide: true }));
}

import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import type { Env } from "@web/env";
import type { ActionDescription } from "@web/webclient/actions/action_types";
import { userMenuRegistry, type UserMenuItem } from "./user_menu";

const item = (id: string, description: string, sequence: number, callback: () => unknown): UserMenuItem => ({
  id,
  description,
  sequence,
  callback,
  type: "item",
});

export const preferencesItem = (env: Env) =>
  item("settings", _t("Preferences"), 50, async () => {
    const { action, orm } = env.services;
    await action.doAction({
      ...(await orm.call<ActionDescription>("res.users", "action_get")),
      res_id: user.userId,
    });
  });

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

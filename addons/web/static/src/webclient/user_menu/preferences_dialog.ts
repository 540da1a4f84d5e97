import { Component, onWillStart, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { user } from "@web/core/user";
import { useService } from "@web/core/utils/hooks";
import type { Env } from "@web/env";

export class PreferencesDialog extends Component<object, Env> {
  static template = "web.PreferencesDialog";
  static components = { Dialog };
  static props = { close: Function };

  orm = useService("orm");
  values = useState({ lang: user.context.lang, tz: user.tz || "UTC" });
  zones = [...new Set(["UTC", this.values.tz, ...Intl.supportedValuesOf("timeZone")])];
  languages: unknown[] = [];

  setup() {
    onWillStart(async () => {
      this.languages = await this.orm.searchRead("res.lang", [], ["code", "name"]);
    });
  }

  async save() {
    await this.orm.write("res.users", [user.userId], { ...this.values });
    await this.env.services.action.doAction("reload_context");
  }
}

import { Component, onWillStart, useState } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";

/** @typedef {{ id: number, name: string }} Item */

export class Overview extends Component {
  static template = "my_addon.Overview";
  static props = ["*"];

  setup() {
    this.orm = useService("orm");
    this.action = useService("action");
    this.dialog = useService("dialog");
    this.notification = useService("notification");
    this.state = useState({ items: /** @type {Item[]} */ ([]) });

    onWillStart(() => this.load());
  }

  async load() {
    this.state.items = await this.orm.searchRead("my_addon.item", [["done", "=", false]], ["name"]);
  }

  showAll() {
    this.action.doAction("my_addon.action_items");
  }

  /** @param {Item} item */
  finish(item) {
    this.dialog.add(ConfirmationDialog, {
      body: _t("Is “%s” done?", item.name),
      confirm: async () => {
        await this.orm.call("my_addon.item", "action_done", [[item.id]]);
        this.notification.add(_t("One less to do."), { type: "success" });
        await this.load();
      },
      cancel: () => {},
    });
  }
}

registry.category("actions").add("my_addon.overview", Overview);

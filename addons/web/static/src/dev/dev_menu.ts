/**
 * The developer menu in the navbar: the log of calls, the template viewer, the gallery of components, scheduled
 * actions and switching users. Only `tyto dev` ships this folder.
 */
import { Component } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { rpc } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import type { Env } from "@web/env";
import { CallLog } from "./call_log";
import { Gallery } from "./gallery";
import { ScheduledActions } from "./scheduled_actions";
import { TemplateViewer } from "./template_viewer";
import { UserSwitcher } from "./user_switcher";

export class DevMenu extends Component<object, Env> {
  static template = "web.DevMenu";
  static components = { Dropdown, DropdownItem };
  static props = {};

  readonly dialogs = { CallLog, Gallery, ScheduledActions, TemplateViewer, UserSwitcher };
  readonly isMocked = odoo.tyto.mocked;

  resetData(): void {
    this.env.services.dialog.add(ConfirmationDialog, {
      title: "Reset the data",
      body: "Everything that was entered is lost, and the addons' own data comes back.",
      confirmLabel: "Reset",
      confirm: () => rpc("/tyto/reset").then(() => browser.location.assign("/odoo")),
      cancel: () => {},
    });
  }
}

registry.category("systray").add("tyto.dev_menu", { Component: DevMenu }, { sequence: 100 });

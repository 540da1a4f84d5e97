import { Component } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import type { Env } from "@web/env";
import { session } from "@web/session";

export interface UserMenuItem {
  type: "item" | "separator" | "switch";
  id?: string;
  description?: string;
  href?: string;
  sequence?: number;
  hide?: boolean;
  show?(): boolean;
  callback?(): unknown;
}

export const userMenuRegistry = registry.category<(env: Env) => UserMenuItem>("user_menuitems");

export class UserMenu extends Component<object, Env> {
  static template = "web.UserMenu";
  static components = { CheckBox, Dropdown, DropdownItem };
  static props = {};
  declare userName: string;
  declare dbName: string;
  declare source: string;

  setup() {
    this.userName = user.name;
    this.dbName = session.db;
    this.source = `/web/image/res.partner/${user.partnerId}/avatar_128`;
  }

  getElements(): UserMenuItem[] {
    return userMenuRegistry
      .getAll()
      .map((item) => item(this.env))
      .filter((item) => item && !item.hide && (item.show?.() ?? true))
      .sort((a, b) => (a.sequence ?? 100) - (b.sequence ?? 100));
  }
}

export const systrayItem = { Component: UserMenu };

registry.category("systray").add("web.user_menu", systrayItem, { sequence: 0 });

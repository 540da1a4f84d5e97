import { Component, onWillStart, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { Dialog } from "@web/core/dialog/dialog";
import { rpc } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import { useService } from "@web/core/utils/hooks";

interface Named {
  id: number;
  display_name: string;
}

export class UserSwitcher extends Component {
  static template = "web.DevMenu.UserSwitcher";
  static components = { Dialog };
  static props = { close: Function };

  declare users: (Named & { groups_id: number[] })[];
  declare groups: Named[];
  readonly state = useState({ uid: 0, isIn: {} as Record<number, boolean> });

  setup(): void {
    const orm = useService("orm");
    onWillStart(async () => {
      this.users = await orm.searchRead("res.users", [], ["display_name", "groups_id"]);
      this.groups = await orm.searchRead("res.groups", [], ["display_name"]);
      this.select(Number(user.userId));
    });
  }

  select(uid: number): void {
    const groups = this.users.find(({ id }) => id === uid)?.groups_id ?? [];
    Object.assign(this.state, { uid, isIn: Object.fromEntries(groups.map((id) => [id, true])) });
  }

  async apply(): Promise<void> {
    const { uid, isIn } = this.state;
    await rpc("/tyto/switch_user", { uid, groups: this.groups.map(({ id }) => id).filter((id) => isIn[id]) });
    browser.location.reload();
  }
}

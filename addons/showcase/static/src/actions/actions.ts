import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useStore, type StoreState } from "@web/core/store/store";
import { useService } from "@web/core/utils/hooks";
import type { Services } from "@web/services";

export class Actions extends Component {
  static template = "showcase.Actions";
  static props = {};

  declare action: Services["action"];
  declare user: StoreState["user"];

  setup(): void {
    this.action = useService("action");
    this.user = useStore((state) => state.user);
  }

  openCustomers(): Promise<unknown> {
    return this.action.doAction("showcase.action_customers");
  }

  openOwnContact(): Promise<unknown> {
    return this.action.doAction({
      type: "ir.actions.act_window",
      name: this.user.name,
      res_model: "res.partner",
      res_id: this.user.partnerId,
      target: "new",
    });
  }

  openCounter(): Promise<unknown> {
    return this.action.doAction({
      type: "ir.actions.client",
      name: _t("Count in tens"),
      tag: "showcase.Counter",
      params: { step: 10 },
      target: "new",
    });
  }
}

registry.category("webComponents").add("showcase.Actions", Actions);

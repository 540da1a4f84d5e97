import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import type { Services } from "@web/services";

const KINDS = [
  { type: "success", title: _t("Success"), text: _t("The order was sent.") },
  { type: "info", title: _t("Info"), text: _t("Prices change on Monday.") },
  { type: "warning", title: _t("Warning"), text: _t("Only two are left in stock.") },
  { type: "danger", title: _t("Danger"), text: _t("The payment was refused.") },
] as const;

export class Notifications extends Component {
  static template = "showcase.Notifications";
  static props = {};

  kinds = KINDS;
  declare notification: Services["notification"];

  setup(): void {
    this.notification = useService("notification");
  }

  show({ type, title, text }: (typeof KINDS)[number]): void {
    this.notification.add(text, { type, title });
  }

  showSticky(): void {
    const buttons = [{ name: _t("Got it"), primary: true, onClick: () => close() }];
    const close = this.notification.add(_t("This stays until you answer."), { sticky: true, buttons });
  }
}

registry.category("webComponents").add("showcase.Notifications", Notifications);

import { Component } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import type { Services } from "@web/services";
import { Rating } from "../rating/rating";

class FeedbackDialog extends Component<{ onSend(stars: number): void; close(): void }> {
  static template = "showcase.FeedbackDialog";
  static components = { Dialog, Rating };
  static props = { onSend: Function, close: Function };

  stars = 3;

  private isSent = false;

  send(): void {
    if (this.isSent) return;
    this.isSent = true;
    this.props.onSend(this.stars);
    this.props.close();
  }
}

export class Dialogs extends Component {
  static template = "showcase.Dialogs";
  static props = {};

  declare dialog: Services["dialog"];
  declare notification: Services["notification"];

  setup(): void {
    this.dialog = useService("dialog");
    this.notification = useService("notification");
  }

  confirm(): void {
    this.dialog.add(ConfirmationDialog, {
      title: _t("Send the order"),
      body: _t("It cannot be changed once it is sent."),
      confirm: () => this.notification.add(_t("You confirmed."), { type: "success" }),
      cancel: () => this.notification.add(_t("You cancelled."), { type: "info" }),
    });
  }

  askForFeedback(): void {
    const onSend = (stars: number) =>
      this.notification.add(_t("You gave %s of 5.", stars), { type: "success" });
    this.dialog.add(FeedbackDialog, { onSend });
  }
}

registry.category("webComponents").add("showcase.Dialogs", Dialogs);

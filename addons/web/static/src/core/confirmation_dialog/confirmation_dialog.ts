import { Component, useState } from "@odoo/owl";
import type { Env } from "@web/env";
import { Dialog } from "../dialog/dialog";
import { _t } from "../l10n/translation";
import { useChildRef, type ChildRef } from "../utils/hooks";
import { optional, required, type PropsOf } from "../utils/props";

export const deleteConfirmationMessage = _t("Delete this record? This cannot be undone.");

type Choice = () => unknown;

const props = {
  close: required<() => void>(Function),
  title: optional<string>(),
  body: optional<string>(),
  confirm: optional<Choice>(Function),
  confirmLabel: optional(String),
  confirmClass: optional(String),
  cancel: optional<Choice>(Function),
  cancelLabel: optional(String),
  dismiss: optional<Choice>(Function),
  contentClass: optional(String),
};

export class ConfirmationDialog extends Component<PropsOf<typeof props>, Env> {
  static template = "web.ConfirmationDialog";
  static components = { Dialog };
  static props = props;
  static defaultProps = {
    title: _t("Confirmation"),
    confirmLabel: _t("Ok"),
    cancelLabel: _t("Cancel"),
    confirmClass: "btn-primary",
  };
  declare modalRef: ChildRef;
  declare choice: { pending: boolean };

  setup() {
    this.modalRef = useChildRef();
    this.choice = useState({ pending: false });
    this.env.dialogData!.dismiss = () => this._dismiss();
  }

  _confirm() {
    return this.execButton(this.props.confirm);
  }

  _cancel() {
    return this.execButton(this.props.cancel);
  }

  _dismiss() {
    return this.execButton(this.props.dismiss ?? this.props.cancel);
  }

  /** Runs one choice at a time, and closes unless it gives `false`. */
  async execButton(callback?: Choice): Promise<boolean> {
    if (this.choice.pending) return false;
    this.choice.pending = true;
    let staysOpen = false;
    try {
      staysOpen = (await callback?.()) === false;
    } finally {
      if (staysOpen) this.choice.pending = false;
      else this.props.close();
    }
    return !staysOpen;
  }
}

export class AlertDialog extends ConfirmationDialog {
  static template = "web.AlertDialog";
  static defaultProps = { ...ConfirmationDialog.defaultProps, title: _t("Alert") };
}

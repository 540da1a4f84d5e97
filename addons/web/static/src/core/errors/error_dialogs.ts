import { Component, useState } from "@odoo/owl";
import type { Env } from "@web/env";
import { browser } from "../browser/browser";
import { Dialog } from "../dialog/dialog";
import { _t } from "../l10n/translation";
import type { ServerError } from "../network/rpc";
import { registry } from "../registry";
import { optional, required, type PropsOf } from "../utils/props";

export const standardErrorDialogProps = {
  close: required<() => void>(Function),
  title: optional<string>(),
  message: optional<string>(),
  traceback: optional<string>(),
  exceptionName: optional<string>(),
  data: optional<ServerError["data"]>(),
  "*": optional(),
};

export const odooExceptionTitleMap = new Map([
  ["odoo.exceptions.AccessDenied", _t("Access Denied")],
  ["odoo.exceptions.AccessError", _t("Access Error")],
  ["odoo.exceptions.MissingError", _t("Missing Record")],
  ["odoo.exceptions.UserError", _t("Invalid Operation")],
  ["odoo.exceptions.ValidationError", _t("Validation Error")],
  ["odoo.addons.web.controllers.action.MissingActionError", _t("Missing Action")],
]);

const PYTHON_FRAME = /^ +File ".+\.py", line \d/m;

export class ErrorDialog extends Component<PropsOf<typeof standardErrorDialogProps>, Env> {
  static template = "web.ErrorDialog";
  static components = { Dialog };
  static props = standardErrorDialogProps;
  static title = _t("Something went wrong");
  declare state: { showTraceback: boolean };

  setup() {
    // Under `tyto dev` the reader wrote that Python, and wants its line at once.
    const { mode, mocked } = odoo.tyto;
    const isOwnPython = mode === "dev" && mocked && PYTHON_FRAME.test(this.props.data?.debug ?? "");
    this.state = useState({ showTraceback: isOwnPython });
  }

  get title(): string {
    return this.props.title ?? (this.constructor as typeof ErrorDialog).title;
  }

  get message(): string | undefined {
    return this.props.data?.message ?? this.props.message;
  }

  get details(): string {
    const debug = this.props.data?.debug;
    // The page's own stack only says how the answer arrived.
    if (debug && PYTHON_FRAME.test(debug)) return debug;
    return [debug, this.props.traceback].filter(Boolean).join("\n");
  }

  onClickClipboard() {
    return browser.navigator.clipboard.writeText(`${this.message}\n\n${this.details}`);
  }
}

export class ClientErrorDialog extends ErrorDialog {}

export class RPCErrorDialog extends ErrorDialog {
  static title = _t("Server Error");
}

/** A refusal that the person can act on, so it has no traceback. */
export class WarningDialog extends ErrorDialog {
  static template = "web.WarningDialog";

  get title(): string {
    return odooExceptionTitleMap.get(this.props.exceptionName ?? "") ?? this.props.title ?? _t("Warning");
  }
}

export class RedirectWarningDialog extends WarningDialog {
  get message(): string {
    return String(this.props.data?.arguments?.[0]);
  }

  get actionLabel(): string {
    return String(this.props.data?.arguments?.[2]);
  }

  async onAction() {
    const [, action, , additionalContext] = this.props.data!.arguments as [string, number, string, never];
    this.props.close();
    await this.env.services.action.doAction(action, { additionalContext });
  }
}

/** Logging in happens in another tab, so that what was typed in this one is kept. */
export class SessionExpiredDialog extends WarningDialog {
  actionLabel = _t("Log in again");

  get title(): string {
    return _t("Session Expired");
  }

  get message(): string {
    return _t(
      "Your session has expired. Log in again in a new tab, then come back and retry: your changes are still here.",
    );
  }

  onAction() {
    browser.open("/web/login", "_blank");
    this.props.close();
  }
}

const dialogs = registry.category("error_dialogs");
for (const name of odooExceptionTitleMap.keys()) dialogs.add(name, WarningDialog);
dialogs.add("odoo.exceptions.RedirectWarning", RedirectWarningDialog);
dialogs.add("odoo.http.SessionExpiredException", SessionExpiredDialog);

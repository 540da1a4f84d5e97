import { Component, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { optional, type PropsOf } from "@web/core/utils/props";

const props = {
  /** Text, or clipboard items. */
  content: optional<string | ClipboardItems>(),
  copyText: optional(String),
  successText: optional(String),
  className: optional(String),
  icon: optional(String),
  disabled: optional(Boolean),
};

const SUCCESS_MS = 1000;

export class CopyButton extends Component<PropsOf<typeof props>> {
  static template = "web.CopyButton";
  static props = props;
  static defaultProps = { icon: "fa-clipboard", successText: _t("Copied") };

  state = useState({ isCopied: false });

  async onClick() {
    const { content = "" } = this.props;
    const { clipboard } = browser.navigator;
    await (typeof content === "string" ? clipboard.writeText(content) : clipboard.write(content));
    this.state.isCopied = true;
    browser.setTimeout(() => (this.state.isCopied = false), SUCCESS_MS);
  }
}

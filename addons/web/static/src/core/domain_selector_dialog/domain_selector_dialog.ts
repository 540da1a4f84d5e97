import { Component, useState, xml } from "@odoo/owl";
import { evaluate, toPlain } from "@tyto/formats/python";
import type { Env } from "@web/env";
import { Dialog } from "../dialog/dialog";
import { DomainSelector } from "../domain_selector/domain_selector";
import { _t } from "../l10n/translation";
import { user } from "../user";
import { optional, required, type PropsOf, type Values } from "../utils/props";

const props = {
  close: required<() => void>(Function),
  onConfirm: required<(domain: string) => unknown>(Function),
  resModel: required(String),
  domain: required(String),
  className: optional(String),
  context: optional<Values>(Object),
  defaultConnector: optional<"&" | "|">(String),
  isDebugMode: optional(Boolean),
  readonly: optional(Boolean),
  title: optional(String),
  text: optional(String),
  confirmButtonText: optional(String),
  discardButtonText: optional(String),
  disableConfirmButton: optional<(domain: string) => boolean>(Function),
};

export class DomainSelectorDialog extends Component<PropsOf<typeof props>, Env> {
  static template = xml`
    <Dialog title="props.title">
      <p t-if="props.text" t-esc="props.text"/>
      <DomainSelector resModel="props.resModel" domain="state.domain" readonly="props.readonly" className="props.className"
                      defaultConnector="props.defaultConnector" isDebugMode="props.isDebugMode or !!env.debug"
                      update="(domain) => state.domain = domain"/>
      <p t-if="state.error" class="alert alert-danger mt-3 mb-0" role="alert" t-esc="state.error"/>
      <t t-set-slot="footer">
        <button t-if="!props.readonly" class="btn btn-primary" t-on-click="onConfirm" t-esc="props.confirmButtonText"
                t-att-disabled="state.isBusy or props.disableConfirmButton?.(state.domain)"/>
        <button class="btn btn-secondary" t-on-click="() => props.close()" t-esc="props.discardButtonText"/>
      </t>
    </Dialog>`;
  static components = { Dialog, DomainSelector };
  static props = props;
  static defaultProps = {
    readonly: false,
    title: _t("Domain"),
    confirmButtonText: _t("Confirm"),
    discardButtonText: _t("Cancel"),
  };

  readonly state = useState({ domain: this.props.domain, error: "", isBusy: false });

  /** The server has the last word on whether the domain is valid. */
  async onConfirm(): Promise<void> {
    const { state, props } = this;
    if (state.isBusy) return;
    state.isBusy = true;
    try {
      const domain = toPlain(evaluate(state.domain, { ...user.context, ...props.context })) as unknown[];
      await this.env.services.orm.silent.searchCount(props.resModel, domain, { limit: 1 });
    } catch (error) {
      const { data, message } = error as Error & { data?: { message: string } };
      Object.assign(state, {
        isBusy: false,
        error: _t("These rules cannot be used: %s", data?.message ?? message),
      });
      return;
    }
    await props.onConfirm(state.domain);
    props.close();
  }
}

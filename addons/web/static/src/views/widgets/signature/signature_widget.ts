import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Signed } from "@web/core/signature/signature_dialog";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import { optional, type PropsOf } from "@web/core/utils/props";
import type { Services } from "@web/services";
import { askForSignature, base64Of } from "../../fields/signature/ask_for_signature";
import { standardWidgetProps } from "../standard_widget_props";
import { widgetRegistry, type WidgetDescriptor } from "../widget";

const props = {
  ...standardWidgetProps,
  fullName: optional(String),
  highlight: optional(Boolean),
  string: optional<string>(),
  signatureField: optional(String),
};

/** A button that signs the record at once. The signature's field need not be in the view. */
export class SignatureWidget extends Component<PropsOf<typeof props>> {
  static template = xml`
    <button type="button" class="btn o_sign_button" t-att-class="props.highlight ? 'btn-primary' : 'btn-secondary'"
            t-on-click="onClickSignature" t-esc="props.string"/>`;
  static props = props;
  static defaultProps = { string: _t("Sign"), signatureField: "signature" };
  declare orm: Services["orm"];
  declare addDialog: Services["dialog"]["add"];

  setup() {
    this.orm = useService("orm");
    this.addDialog = useOwnedDialogs();
  }

  async onClickSignature() {
    const { record, fullName } = this.props;
    const uploadSignature = (signed: Signed) => this.uploadSignature(signed);
    if (await record.save()) await askForSignature(this.addDialog, { record, fullName, uploadSignature });
  }

  async uploadSignature(signed: Signed) {
    const { record, signatureField } = this.props;
    await this.orm.write(record.resModel, [record.resId as number], { [signatureField!]: base64Of(signed) });
    await record.load();
  }
}

export const signatureWidget: WidgetDescriptor = {
  component: SignatureWidget,
  extractProps: ({ attrs }) => ({
    fullName: attrs.full_name,
    highlight: Boolean(attrs.highlight),
    string: attrs.string,
    signatureField: attrs.signature_field,
  }),
};

widgetRegistry.add("signature", signatureWidget);

import { Component, useState } from "@odoo/owl";
import { Dialog } from "../dialog/dialog";
import { optional, required, type Components, type PropsOf, type Values } from "../utils/props";
import { NameAndSignature, type Signature } from "./name_and_signature";

export interface Signed {
  name: string;
  /** A PNG, as a data URL. */
  signatureImage: string;
}

const props = {
  defaultName: optional(String),
  nameAndSignatureProps: optional<Values>(Object),
  uploadSignature: required<(signed: Signed) => unknown>(Function),
  close: required<() => void>(Function),
};

export class SignatureDialog extends Component<PropsOf<typeof props>> {
  static template = "web.SignatureDialog";
  static components: Components = { Dialog, NameAndSignature };
  static props = props;
  static defaultProps = { defaultName: "" };

  declare signature: Signature;

  setup() {
    this.signature = useState({ name: this.props.defaultName, isSignatureEmpty: true });
  }

  get nameAndSignatureProps(): Values {
    return { ...this.props.nameAndSignatureProps, signature: this.signature };
  }

  onClickConfirm() {
    const { name = "", getSignatureImage } = this.signature;
    this.props.uploadSignature({ name, signatureImage: getSignatureImage!() });
    this.props.close();
  }
}

import { _t } from "@web/core/l10n/translation";
import type { Signed } from "@web/core/signature/signature_dialog";
import { useOwnedDialogs } from "@web/core/utils/hooks";
import type { Services } from "@web/services";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { ImageField, imageField } from "../image/image_field";
import { askForSignature, base64Of } from "./ask_for_signature";

interface SignatureProps {
  fullName?: string;
  defaultFont?: string;
  type?: string;
}

/** An image that is signed rather than uploaded. */
export class SignatureField extends ImageField {
  static template = "web.SignatureField";
  declare addDialog: Services["dialog"]["add"];

  setup() {
    super.setup();
    this.addDialog = useOwnedDialogs();
  }

  onClickSignature() {
    const { record, readonly, fullName, defaultFont, type } = this.props as this["props"] & SignatureProps;
    if (readonly) return;
    const padProps = { defaultFont, signatureType: type };
    const uploadSignature = (signed: Signed) => this.uploadSignature(signed);
    return askForSignature(this.addDialog, { record, fullName, padProps, uploadSignature });
  }

  uploadSignature(signed: Signed) {
    return this.writeValue(base64Of(signed));
  }
}

export const signatureField = {
  ...imageField,
  component: SignatureField,
  displayName: _t("Signature"),
  extractProps: ({ attrs, options }) => ({
    previewImage: options.preview_image,
    size: options.size ?? [attrs.width, attrs.height].map(Number),
    fullName: options.full_name,
    defaultFont: options.default_font,
    type: options.type,
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("signature", signatureField);

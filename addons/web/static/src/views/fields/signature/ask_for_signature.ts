import type { Signed } from "@web/core/signature/signature_dialog";
import type { Values } from "@web/core/utils/props";
import type { Services } from "@web/services";
import type { RelationalRecord } from "../standard_field_props";

interface Request {
  record: RelationalRecord;
  /** The field that holds the signer's name, as text or as a relation. */
  fullName?: string;
  padProps?: Values;
  uploadSignature(signed: Signed): unknown;
}

export async function askForSignature(addDialog: Services["dialog"]["add"], request: Request): Promise<void> {
  const { record, fullName = "", padProps, uploadSignature } = request;
  const { SignatureDialog } = await import("@web/core/signature/signature_dialog");
  addDialog(SignatureDialog, {
    uploadSignature,
    defaultName: String([record.data[fullName]].flat().at(-1) || ""),
    nameAndSignatureProps: { noInputName: true, ...padProps },
  });
}

export const base64Of = ({ signatureImage }: Signed): string => signatureImage.split(",")[1];

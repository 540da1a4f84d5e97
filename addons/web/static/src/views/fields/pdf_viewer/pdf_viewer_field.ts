import { xml } from "@odoo/owl";
import { isBinarySize } from "@web/core/utils/binary";
import { binaryField, BinaryField } from "../binary/binary_field";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

/** A file field with the document below it, in the browser's own viewer. */
export class PdfViewerField extends BinaryField {
  static template = xml`<t t-call="web.BinaryField"/><iframe t-if="fieldValue" class="o_pdfview_iframe" t-att-title="ariaLabel" t-att-src="url"/>`;

  get url(): string {
    const { record, name } = this.props;
    const content = this.fieldValue || "";
    return isBinarySize(content)
      ? `/web/content/${record.resModel}/${record.resId}/${name}`
      : `data:application/pdf;base64,${content}`;
  }
}

export const pdfViewerField: FieldDescriptor = {
  ...binaryField,
  component: PdfViewerField,
  extractProps: ({ attrs }) => ({ fileNameField: attrs.filename, acceptedFileExtensions: "application/pdf" }),
};

fieldRegistry.add("pdf_viewer", pdfViewerField);

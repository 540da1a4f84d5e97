import { _t } from "@web/core/l10n/translation";
import { isBinarySize } from "@web/core/utils/binary";
import { optional } from "@web/core/utils/props";
import { BaseField, baseFieldProps } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { FileUploader, type UploadedFile } from "../file_handler";
import { formatBinary } from "../formatters";

const props = {
  ...baseFieldProps,
  fileNameField: optional<string>(),
  acceptedFileExtensions: optional<string>(),
};

export class BinaryField extends BaseField<string | false, typeof props> {
  static template = "web.BinaryField";
  static components = { FileUploader };
  static props = props;

  setup() {}

  get fileName(): string {
    return (
      (this.props.record.data[this.props.fileNameField ?? ""] as string) || formatBinary(this.fieldValue)
    );
  }

  update({ data, name }: Partial<UploadedFile>) {
    const { record, fileNameField = "" } = this.props;
    const keepsName = fileNameField in record.activeFields && (name || !record._isRequired(fileNameField));
    return record.update({
      [this.props.name]: data || false,
      ...(keepsName && { [fileNameField]: name ?? "" }),
    });
  }

  async onFileDownload() {
    const { record, name: field } = this.props;
    const { fieldValue: content, fileName: filename } = this;
    const { download, downloadFile } = await import("@web/core/network/download");
    if (content && !isBinarySize(content))
      return downloadFile(`data:application/octet-stream;base64,${content}`, filename);
    await download({
      url: "/web/content",
      data: { model: record.resModel, id: record.resId, field, filename, download: true },
    });
  }
}

export const binaryField = {
  component: BinaryField,
  displayName: _t("File"),
  supportedTypes: ["binary"],
  extractProps: ({ attrs, options }) => ({
    fileNameField: attrs.filename,
    acceptedFileExtensions: options.accepted_file_extensions,
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("binary", binaryField);

import { Component, useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { checkFileSize } from "@web/core/utils/files";
import { optional, required, type PropsOf } from "@web/core/utils/props";
import { getDataURLFromFile } from "@web/core/utils/urls";
import type { Env } from "@web/env";

export interface UploadedFile {
  name: string;
  size: number;
  type: string;
  /** Base64. */
  data: string;
}

const props = {
  onUploaded: required<(file: UploadedFile) => unknown>(Function),
  onUploadComplete: optional<() => void>(Function),
  multiUpload: optional(Boolean),
  acceptedFileExtensions: optional(String),
  "*": optional(),
};

/** A click in the `toggler` slot opens the file picker. */
export class FileUploader extends Component<PropsOf<typeof props>, Env> {
  static template = "web.FileUploader";
  static props = props;

  fileInputRef = useRef("fileInput");

  async onFileChange(event: Event) {
    const input = event.target as HTMLInputElement;
    const { notification } = this.env.services;
    for (const file of [...(input.files ?? [])]) {
      const { name, size, type } = file;
      if (!size) notification.add(_t("%s is empty.", name), { type: "danger" });
      else if (checkFileSize(size, notification, name))
        await this.props.onUploaded({
          name,
          size,
          type,
          data: (await getDataURLFromFile(file)).split(",")[1],
        });
    }
    input.value = "";
    this.props.onUploadComplete?.();
  }
}

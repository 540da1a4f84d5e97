import { Component, useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { checkFileSize } from "@web/core/utils/files";
import { optional, required, type PropsOf } from "@web/core/utils/props";
import { getDataURLFromFile } from "@web/core/utils/urls";
import type { Env } from "@web/env";
import type { EnclosingField } from "./relation_text";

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
export class FileUploader extends Component<
  PropsOf<typeof props>,
  Env & { enclosingField?: EnclosingField }
> {
  static template = "web.FileUploader";
  static props = props;

  fileInputRef = useRef("fileInput");

  async onFileChange(event: Event) {
    const input = event.target as HTMLInputElement;
    const { notification } = this.env.services;
    const files = [...(input.files ?? [])].filter(({ name, size }) => {
      if (!size) notification.add(_t("%s is empty.", name), { type: "danger" });
      return size && checkFileSize(size, notification, name);
    });
    try {
      await this.upload(files);
    } finally {
      input.value = "";
    }
    this.props.onUploadComplete?.();
  }

  /** Inside a field, a save waits for the files to be read, and a discard drops them. */
  private async upload(files: File[]): Promise<void> {
    const { record, name: fieldName = "" } = this.env.enclosingField?.props ?? {};
    const uploads: Promise<unknown>[] = [];
    let previous: Promise<unknown> = Promise.resolve();
    for (const file of files) {
      const { name, size, type } = file;
      const reading = previous.then(() => getDataURLFromFile(file));
      const handOver = (url: string) => this.props.onUploaded({ name, size, type, data: url.split(",")[1] });
      // An addon's `onUploaded` may save, and so must not be what the next file's lookup waits for.
      const uploading = record ? record._input.lookUp(fieldName, reading, handOver) : reading.then(handOver);
      previous = record ? reading : uploading;
      uploads.push(uploading);
    }
    await Promise.all(uploads);
  }
}

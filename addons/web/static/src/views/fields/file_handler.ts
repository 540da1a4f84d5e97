import { Component, useRef, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { humanSize } from "@web/core/utils/binary";
import { optional, required, type PropsOf } from "@web/core/utils/props";
import { getDataURLFromFile } from "@web/core/utils/urls";
import type { Env } from "@web/env";
import { session } from "@web/session";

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
  static template = xml`
    <span class="d-contents" t-on-click.prevent.stop="() => fileInputRef.el.click()"><t t-slot="toggler"/></span>
    <t t-slot="default"/>
    <input t-ref="fileInput" type="file" class="o_input_file d-none" t-att-multiple="props.multiUpload"
           t-att-accept="props.acceptedFileExtensions" t-on-click.stop="() => {}" t-on-change="onFileChange"/>`;
  static props = props;

  fileInputRef = useRef("fileInput");

  async onFileChange(event: Event) {
    const input = event.target as HTMLInputElement;
    const limit = session.max_file_upload_size ?? 128 * 2 ** 20;
    for (const file of [...(input.files ?? [])]) {
      const { name, size, type } = file;
      if (size && size <= limit) {
        await this.props.onUploaded({
          name,
          size,
          type,
          data: (await getDataURLFromFile(file)).split(",")[1],
        });
      } else {
        const message = size
          ? _t("%s is larger than the limit of %s.", name, humanSize(limit))
          : _t("%s is empty.", name);
        this.env.services.notification.add(message, { type: "danger" });
      }
    }
    input.value = "";
    this.props.onUploadComplete?.();
  }
}

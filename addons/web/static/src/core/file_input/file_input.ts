import { Component, onMounted, useRef, useState } from "@odoo/owl";
import { useFileUploader } from "@web/core/utils/files";
import type { Ref } from "@web/core/utils/hooks";
import { optional, type PropsOf } from "@web/core/utils/props";

const props = {
  onUpload: optional<(answer: unknown, files: File[]) => unknown>(Function),
  /** Giving `false` keeps the file picker closed. */
  beforeOpen: optional<() => unknown>(Function),
  route: optional(String),
  resModel: optional(String),
  resId: optional<number | false>(),
  autoOpen: optional(Boolean),
  "*": optional(),
};

/** A click in its slot picks files and posts them to a route, by default as attachments. */
export class FileInput extends Component<PropsOf<typeof props>> {
  static template = "web.FileInput";
  static props = props;
  static defaultProps = { acceptedFileExtensions: "*", route: "/web/binary/upload_attachment" };

  declare uploadFiles: ReturnType<typeof useFileUploader>;
  declare fileInputRef: Ref<HTMLInputElement>;
  declare state: { isDisable: boolean };

  setup() {
    this.uploadFiles = useFileUploader();
    this.fileInputRef = useRef<HTMLInputElement>("file-input");
    this.state = useState({ isDisable: false });
    onMounted(() => this.props.autoOpen && this.onTriggerClicked());
  }

  get httpParams() {
    const { resModel, resId } = this.props;
    return {
      csrf_token: odoo.csrf_token,
      ufile: [...this.fileInputRef.el!.files!],
      ...(resModel && { model: resModel }),
      ...(resId !== undefined && { id: resId || 0 }),
    };
  }

  async onTriggerClicked() {
    if ((await this.props.beforeOpen?.()) !== false) this.fileInputRef.el?.click();
  }

  async onFileInputChange({ target }: Event) {
    const { httpParams } = this;
    this.state.isDisable = true;
    try {
      const answer = await this.uploadFiles(this.props.route!, httpParams);
      if (answer) await this.props.onUpload?.(answer, httpParams.ufile);
    } finally {
      (target as HTMLInputElement).value = "";
      this.state.isDisable = false;
    }
  }
}

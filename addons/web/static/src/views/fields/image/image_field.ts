import { useEffect, useState } from "@odoo/owl";
import { isMobileOS } from "@web/core/browser/feature_detection";
import { _t } from "@web/core/l10n/translation";
import { isBinarySize } from "@web/core/utils/binary";
import { optional } from "@web/core/utils/props";
import { imageUrl } from "@web/core/utils/urls";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { FileUploader, type UploadedFile } from "../file_handler";

/** An image's type, by the first character of its base64. */
export const fileTypeMagicWordMap: Record<string, string> = {
  "/": "jpeg",
  R: "gif",
  i: "png",
  P: "svg+xml",
  U: "webp",
};

/** How the formats that a browser shows begin. A file's name and stated type prove nothing. */
// eslint-disable-next-line no-control-regex
const IMAGE_START = /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|BM.{4}\0{4}|\0\0\x01\0|.{4}ftypavi[fs])/s;
const SVG_START = /^(\xef\xbb\xbf)?\s*(<[?!].*)?<svg[\s>]/s;

function isImage(base64: string): boolean {
  const start = atob(base64.slice(0, 4096));
  return IMAGE_START.test(start) || SVG_START.test(start);
}

const props = {
  ...baseFieldProps,
  previewImage: optional<string>(),
  size: optional<number[]>(),
  imgClass: optional<string>(),
};

export class ImageField extends BaseField<string | false, typeof props> {
  static template = "web.ImageField";
  static components = { FileUploader };
  static props = props;
  declare state: { isValid: boolean };

  setup() {
    this.state = useState({ isValid: true });
    useEffect(
      () => {
        this.state.isValid = true;
      },
      () => [this.props.record.resId, this.fieldValue],
    );
  }

  get isMobile(): boolean {
    return isMobileOS();
  }

  onLoadFailed() {
    this.state.isValid = false;
  }

  get sizeStyle(): string {
    const [width, height] = this.props.size ?? [];
    return (width ? `max-width: ${width}px;` : "") + (height ? `max-height: ${height}px;` : "");
  }

  getUrl(fieldName: string): string {
    const { resModel, resId, data } = this.props.record;
    const content = this.fieldValue || "";
    if (isBinarySize(content))
      return imageUrl(resModel, resId, fieldName, { unique: data.write_date || content });
    return `data:image/${fileTypeMagicWordMap[content[0]] ?? "png"};base64,${content}`;
  }

  onFileUploaded({ data, name }: UploadedFile) {
    if (isImage(data)) return this.writeValue(data);
    this.env.services.notification.add(_t("%s is not an image.", name), { type: "danger" });
  }

  onFileRemove() {
    return this.writeValue(false);
  }
}

export const imageField = {
  component: ImageField,
  displayName: _t("Image"),
  supportedTypes: ["binary"],
  fieldDependencies: [{ name: "write_date", type: "datetime" }],
  isEmpty: () => false,
  extractProps: ({ options }) => ({
    previewImage: options.preview_image,
    size: options.size,
    imgClass: options.img_class,
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("image", imageField).add("contact_image", imageField);

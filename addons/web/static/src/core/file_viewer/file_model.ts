import { url } from "../utils/urls";

const IMAGE = /^image\/(bmp|gif|jpeg|png|svg\+xml|tiff|x-icon|webp)$/;
const TEXT = /^(text\/(plain|css|html)|application\/(javascript|json))$/;
const VIDEO = /^(audio\/mpeg|video\/(x-matroska|mp4|webm))$/;

/** An attachment, as the file viewer reads it. */
export class FileModel {
  declare id: number;
  declare name?: string;
  declare filename?: string;
  declare mimetype?: string;
  declare checksum?: string;
  declare access_token?: string;

  get displayName(): string | undefined {
    return this.name || this.filename;
  }

  get isImage(): boolean {
    return IMAGE.test(this.mimetype ?? "");
  }

  get isPdf(): boolean {
    return Boolean(this.mimetype?.startsWith("application/pdf"));
  }

  get isText(): boolean {
    return TEXT.test(this.mimetype ?? "");
  }

  get isVideo(): boolean {
    return VIDEO.test(this.mimetype ?? "");
  }

  get isViewable(): boolean {
    return this.isImage || this.isPdf || this.isText || this.isVideo;
  }

  get urlRoute(): string {
    return `/web/${this.isImage ? "image" : "content"}/${this.id}`;
  }

  get urlQueryParams(): Record<string, string> {
    const params = { access_token: this.access_token, filename: this.name, unique: this.checksum };
    return Object.fromEntries(
      Object.entries(params).flatMap(([key, value]) => (value ? [[key, value]] : [])),
    );
  }

  get defaultSource(): string {
    return url(this.urlRoute, this.urlQueryParams);
  }

  get downloadUrl(): string {
    return url(this.urlRoute, { ...this.urlQueryParams, download: "true" });
  }
}

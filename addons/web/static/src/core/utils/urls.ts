import { browser } from "../browser/browser";
import type { Values } from "./props";

export function objectToUrlEncodedString(values: Values): string {
  return Object.entries(values)
    .map(([key, value]) => `${encodeURIComponent(key)}=${encodeURIComponent(String(value ?? ""))}`)
    .join("&");
}

export function getOrigin(origin?: string): string {
  return (origin ?? browser.location.origin).replace(/\/+$/, "");
}

export function url(route: string, query: Values = {}, options: { origin?: string } = {}): string {
  const search = objectToUrlEncodedString(query);
  const base = /^(https?:)?\/\//.test(route) ? "" : getOrigin(options.origin);
  return base + (route ?? "") + (search && `?${search}`);
}

export interface ImageOptions {
  width?: number;
  height?: number;
  filename?: string;
  /** Changes when the image does, to get past the browser's cache. */
  unique?: unknown;
  access_token?: string;
  crop?: boolean;
}

export function imageUrl(
  model: string,
  id: number | false,
  field: string,
  options: ImageOptions = {},
): string {
  const { width, height, filename, unique, ...query } = options;
  const path = ["/web/image", model, id, field];
  if (width && height) path.push(`${width}x${height}`);
  if (filename) path.push(encodeURIComponent(filename));
  return url(path.join("/"), unique ? { ...query, unique: unique.valueOf() } : query);
}

export function getDataURLFromFile(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Whether following the URL navigates, rather than runs a script. */
export function isSafeUrl(address: string): boolean {
  const base = browser.location.href;
  return (
    URL.canParse(address, base) && !/^(javascript|data|vbscript):$/.test(new URL(address, base).protocol)
  );
}

export function redirect(address: string): void {
  const target = new URL(address, browser.location.href);
  if (target.origin !== browser.location.origin)
    throw new Error(`Cannot redirect to another site: ${address}`);
  browser.location.assign(target.href);
}

import type { Location } from "../../../formats/diagnostic";
import type { AddonFile } from "../../base/project/locate";

export type AssetKind = "script" | "template" | "style";

export interface FileAsset extends AddonFile {
  kind: AssetKind;
  /** A template file that the manifest leaves out and Tyto picks up. */
  unlisted?: true;
}

/** A CDN's file, or a library that Tyto serves at Odoo's path for it. */
export interface UrlAsset {
  kind: "script" | "style";
  url: string;
  listedAt?: Location;
}

export type Asset = FileAsset | UrlAsset;

export interface Bundle {
  name: string;
  files: FileAsset[];
  urls: UrlAsset[];
}

export function kindOf(file: string): AssetKind | undefined {
  if (/\.(m?js|ts)$/.test(file)) return file.endsWith(".d.ts") ? undefined : "script";
  if (/\.(s?css|sass)$/.test(file)) return "style";
  return file.endsWith(".xml") ? "template" : undefined;
}

/** What identifies an asset in a bundle: its URL, or its file's name. */
export const nameOf = (asset: Asset): string => ("url" in asset ? asset.url : asset.file);

export const ofKind = (files: FileAsset[], kind: AssetKind): FileAsset[] =>
  files.filter((file) => file.kind === kind);

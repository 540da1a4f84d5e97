import type { Location } from "../../formats/diagnostic";
import type { PageHost } from "../../formats/page";

export const CLIENT_BUNDLE = "web.assets_web";
export const TESTS_BUNDLE = "web.assets_unit_tests";
export const QUNIT_CSS = "/web/static/lib/qunit/qunit.css";

/** What a bundle needs besides its modules. File names are relative to the index. */
export interface BundleFiles {
  sheets: string[];
  templates: string;
  urls: { kind: "script" | "style"; url: string; listedAt?: Location }[];
}

export interface PageFiles extends BundleFiles {
  lazy: Record<string, BundleFiles>;
}

/** The files from which a page starts Python. */
export type PythonParts<File> = Record<"script" | "wasm" | "snapshot" | "standardLibrary" | "sources", File>;

/** Those from which it starts PostgreSQL. */
export type PostgresParts<File> = Record<"script" | "wasm" | "share" | "database", File>;

export interface PagePython {
  files: PythonParts<string>;
  /** Only where the addons have raw SQL. */
  postgres?: PostgresParts<string>;
  /** The addons whose Python runs, in install order. */
  addons: string[];
  /** For one call, in milliseconds. Zero is for ever. */
  timeLimit: number;
  /** On the tests' page: the files whose tests meet the Python. It is paused for the others. */
  testFiles?: string[];
}

/** The one file that the loader reads first. Everything it names is named by its content. */
export interface SiteIndex extends Pick<PageHost, "addons" | "mode" | "mocked" | "routing"> {
  pages: Record<string, PageFiles>;
  /** The models and records for a mock that runs in the browser. */
  data?: string;
  python?: PagePython;
  /** In a built site: the routes of the addons that have become files, such as `/shop/kiosk`. */
  standalonePaths?: string[];
  /** Changes whenever the page must load again: its scripts, models or data are new. */
  revision: string;
}

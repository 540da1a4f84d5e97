import path from "node:path";
import type { Importer } from "sass";
import type { Project } from "../../base/project/addon";
import { fileAt, fileNamed } from "../../base/project/locate";
import { FONT_AWESOME } from "../assets/libraries";
import type { SourceFile } from "../../base/files/per_file";
import { isFile, textOf } from "../../base/files/sources";
import { inDependency } from "../../paths";

const SCHEME = "addon:";
const FONT_AWESOME_CSS = /font-awesome\/css\/font-awesome(\.css)?$/;

/** Sheets are served from `/tyto/assets/`. Relative URLs keep a built site working under any sub-path. */
const TO_SITE_ROOT = "../..";

export const urlOf = (file: string): string =>
  SCHEME + "/" + file.split("/").map(encodeURIComponent).join("/");

export function fileOf(url: URL | undefined): string | undefined {
  return url?.protocol === SCHEME ? decodeURIComponent(url.pathname.slice(1)) : undefined;
}

export function sourceNamed(project: Project, file: string): SourceFile | undefined {
  if (file !== `${FONT_AWESOME.slice(1)}/css/font-awesome.css`) return fileNamed(project, file);
  return { file, path: inDependency("font-awesome", "css", "font-awesome.css") };
}

/** The sheet's text, with each `url()` leading to the same file from where the sheet is served. */
export function rebasedText(source: SourceFile): string {
  return textOf(source)
    .replace(/(@import\s+["'])(font-awesome\/[^"']*)\.css/g, "$1$2")
    .replace(
      /(\burl\(\s*["']?)(?![a-z]+:|\/\/|["'#$\s]|var\()([^"')]+)/gi,
      (_, opening: string, url: string) => {
        return opening + TO_SITE_ROOT + path.posix.resolve("/", path.posix.dirname(source.file), url);
      },
    );
}

/** Tyto's client may have no rule for a class that Odoo's has, which must not cost the file that extends it. */
const withOptionalExtends = (text: string): string =>
  text.replace(/(@extend\s+\.oe?[_-][^;!}]*);/g, "$1 !optional;");

/** Loads addons' sheets through `textOf`, so that their encoding does not matter. */
export function addonImporter(project: Project): Importer<"async"> {
  return {
    canonicalize(url) {
      if (FONT_AWESOME_CSS.test(url)) return new URL(urlOf(`${FONT_AWESOME.slice(1)}/css/font-awesome.css`));
      const base = fileNamed(project, url.startsWith(SCHEME) ? (fileOf(new URL(url)) ?? "") : url)?.path;
      if (!base) return null;
      const partial = path.join(path.dirname(base), `_${path.basename(base)}`);
      const candidates = [base, partial].flatMap((name) => [name, `${name}.scss`, `${name}.css`]);
      const found = [...candidates, path.join(base, "_index.scss")].find(isFile);
      const source = found && fileAt(project, found);
      return source ? new URL(urlOf(source.file)) : null;
    },
    load(url) {
      const source = sourceNamed(project, fileOf(url) ?? "");
      const syntax = url.pathname.endsWith(".sass") ? "indented" : "scss";
      return source ? { contents: withOptionalExtends(rebasedText(source)), syntax } : null;
    },
  };
}
